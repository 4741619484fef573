#include "query/exec/match.h"

#include <algorithm>
#include <array>

#include "core/rdf/vocabulary.h"

#include "query/terms/term_text.h"

namespace roost {
namespace {

using FilterParts = std::array<const std::optional<Term>*, 3>;

FilterParts parts_of_filter(const TripleFilter& filter) {
  return {&filter.subject, &filter.predicate, &filter.object};
}

// Completes each solution to a triple.
class TripleSink : public sparql::ResultSink {
 public:
  TripleSink(const TripleFilter& filter, const StatementConsumer& consume)
      : parts_(parts_of_filter(filter)), consume_(consume) {}

  void solution(sparql::Solution cells) override {
    // A SQL UPDATE can leave an id that names nothing, which is no triple. `roost check` reports it.
    if (std::ranges::any_of(cells, [](const auto& cell) { return !cell; })) return;
    auto cell = cells.begin();
    const auto next = [&](const std::optional<Term>* part) {
      return *part ? view_of(**part) : (cell++)->value();
    };
    const TermView subject = next(parts_[0]);
    const TermView predicate = next(parts_[1]);
    triple(subject, predicate, next(parts_[2]));
  }

  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    consume_(subject, predicate, object, std::nullopt);
  }
  void begin_solutions(const std::vector<std::string>& /*variables*/) override {}
  void boolean(bool /*answer*/) override {}
  void begin_graph() override {}
  void finish() override {}

 private:
  FilterParts parts_;
  const StatementConsumer& consume_;
};

}  // namespace

sparql::Query match_query(const TripleFilter& filter) {
  std::vector<sparql::Variable> open;
  const auto part = [&](const std::optional<Term>& term, const char* name) -> sparql::VarOrTerm {
    if (term) return *term;
    return open.emplace_back(sparql::Variable{name});
  };
  const sparql::TriplePattern triple{part(filter.subject, "s"), part(filter.predicate, "p"),
                                     part(filter.object, "o")};
  return {sparql::Select{open},
          sparql::make_pattern(sparql::Project{sparql::make_pattern(sparql::Bgp{{triple}}), open})};
}

void match(Connection& connection, const Mapping& mapping, const TripleFilter& filter,
           const sparql::Pipeline& pipeline, const sparql::QueryOptions& options,
           const StatementConsumer& consume) {
  TripleSink sink(filter, consume);
  sparql::run(connection, sparql::compile(match_query(filter), {pipeline, mapping, options, &connection}),
              sink);
}

}  // namespace roost

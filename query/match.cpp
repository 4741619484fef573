#include "query/match.h"

#include <algorithm>
#include <array>

#include "query/sql/term_text.h"

namespace roost {
namespace {

using Parts = std::array<const std::optional<Term>*, 3>;

Parts parts_of_filter(const TripleFilter& filter) {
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
  Parts parts_;
  const StatementConsumer& consume_;
};

// The mapping as if only the subject's class table had rows, which spares planning a scan of each other one.
Mapping narrowed_to_subject(Connection& connection, Mapping mapping, const Term& subject) {
  const Rows table = connection.execute("SELECT relname FROM " + mapping.qualified("map") +
                                            " JOIN pg_class ON pg_class.oid = ct WHERE uri = $1",
                                        {sparql::to_term_text(subject)});
  for (ClassTable& each : mapping.tables)
    each.populated = each.populated && table.size() > 0 && each.name == table.text(0, 0);
  return mapping;
}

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
           const sparql::QueryOptions& options, const StatementConsumer& consume) {
  TripleSink sink(filter, consume);
  const sparql::Query query = match_query(filter);
  sparql::run(connection,
              filter.subject
                  ? sparql::compile(query, narrowed_to_subject(connection, mapping, *filter.subject), options)
                  : sparql::compile(query, mapping, options),
              sink);
}

}  // namespace roost

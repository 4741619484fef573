// Fills the DELETE and INSERT templates of an update from its solutions.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "query/algebra/update.h"
#include "query/results/result_sink.h"
#include "query/update/fresh_blank_nodes.h"
#include "query/update/quad_spool.h"

namespace roost::sparql {

// Takes the solutions of a WHERE clause and spools the statements that the templates give for them.
// A statement with an unbound variable, or one that RDF does not allow, is left out.
class TemplateFiller : public ResultSink {
 public:
  TemplateFiller(const Modify& modify, StoreEditor& editor) : modify_(modify), editor_(editor) {}

  void begin_solutions(const std::vector<std::string>& variables) override;
  void solution(Solution cells) override;
  void finish() override {}

  // A WHERE clause gives only solutions.
  void boolean(bool /*answer*/) override {}
  void begin_graph() override {}
  void triple(const TermView& /*subject*/, const TermView& /*predicate*/,
              const TermView& /*object*/) override {}

  QuadSpool deleted;
  QuadSpool inserted;

 private:
  std::optional<Term> filled(const VarOrTerm& part, Solution cells);
  void fill(const std::vector<QuadPattern>& patterns, Solution cells, QuadSpool& spool);

  const Modify& modify_;
  StoreEditor& editor_;
  std::map<std::string, std::size_t> columns_;
  std::optional<FreshBlankNodes> blank_nodes_;  // of the current solution
};

}  // namespace roost::sparql

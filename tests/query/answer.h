// Collects the whole result of a query, and compares two.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "query/algebra/query.h"
#include "query/results/result_sink.h"

namespace roost::testing {

using Row = std::vector<std::optional<Term>>;

// The whole result of a query. A graph has a row for each triple.
struct Answer {
  std::vector<std::string> variables;
  std::vector<Row> rows;
  std::optional<bool> boolean;
  bool is_graph = false;
};

Answer graph_answer(std::vector<Row> triples);

class AnswerCollector : public sparql::ResultSink {
 public:
  void begin_solutions(const std::vector<std::string>& variables) override { answer_.variables = variables; }
  void solution(sparql::Solution cells) override;
  void boolean(bool answer) override { answer_.boolean = answer; }
  void begin_graph() override { answer_ = graph_answer({}); }
  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override;
  void finish() override {}

  const Answer& answer() const { return answer_; }

 private:
  Answer answer_;
};

// Makes the calls that would give this answer.
void replay(const Answer& answer, sparql::ResultSink& sink);

// The variables that expressions bind. SPARQL fixes the datatype and the value of a computed
// number, but not its spelling.
std::set<std::string> computed_variables(const sparql::Query& query);

// The same answer, with its columns in the order of `variables`, and one spelling for each number
// in the columns `computed`.
Answer normalised(const Answer& answer, const std::vector<std::string>& variables,
                  const std::set<std::string>& computed);

// Empty if the two are the same multiset of rows once blank nodes are renamed.
std::string answer_difference(const Answer& expected, const Answer& actual,
                              const std::set<std::string>& computed = {});

// Null if the query itself has no ORDER BY.
const sparql::OrderBy* order_of(const sparql::Query& query);

std::string to_string(const Row& row);

}  // namespace roost::testing

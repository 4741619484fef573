// Parses the projection, the grouping and the solution modifiers.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "query/syntax/pattern_parser.h"

namespace roost::sparql {

// The clauses around the pattern of one query or sub-query, translated as in SPARQL 1.1, 18.2.4 and 18.2.5.
class SelectParser {
 public:
  SelectParser(TokenStream& tokens, TermParser& terms, PatternParser& patterns)
      : tokens_(tokens), terms_(terms), patterns_(patterns) {}

  // One of these three comes first: what follows SELECT, or the variables that another form uses.
  void projection();
  void project(std::vector<Variable> variables) { variables_ = std::move(variables); }
  void project_all() { star_ = true; }

  PatternPtr where_clause();

  struct Result {
    PatternPtr pattern;
    std::vector<Variable> variables;
  };
  // Reads from GROUP BY to the final VALUES, and applies all clauses to `where`.
  Result modified(PatternPtr where);

 private:
  struct Item {
    Variable variable;
    std::optional<Expression> expression;
    std::size_t offset = 0;
  };

  Item item();
  void group_clause(PatternPtr& pattern);
  void having_clause();
  void order_clause();
  std::optional<Slice> slice_clauses();
  std::uint64_t count();

  void apply_grouping(PatternPtr& pattern);
  void sample_ungrouped(Expression& expression, const std::set<Variable>& ungrouped);
  bool having_uses_alias() const;
  void apply_having(PatternPtr& pattern);
  void apply_items(PatternPtr& pattern);
  void check_grouped(const Expression& expression, const std::set<Variable>& scope, std::size_t offset) const;
  bool grouped() const { return !keys_.empty() || !aggregates_.list.empty(); }

  TokenStream& tokens_;
  TermParser& terms_;
  PatternParser& patterns_;

  bool distinct_ = false;
  bool reduced_ = false;
  bool star_ = false;
  std::optional<std::size_t> select_star_offset_;
  std::vector<Item> items_;
  std::vector<Variable> variables_;
  std::vector<Variable> keys_;
  Aggregates aggregates_;
  std::vector<Expression> having_;
  std::vector<OrderCondition> order_;
};

}  // namespace roost::sparql

#pragma once

#include <map>
#include <string>
#include <vector>

#include "query/algebra/variable.h"
#include "query/terms/sql_term.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {

using Bindings = std::map<Variable, SqlTerm>;

// Of the unbound form if the variable is absent.
const SqlTerm& term_of(const Bindings& bindings, const Variable& variable);

struct FromItem {
  std::string source;  // with its alias
  std::vector<std::string> on;
  bool left_join = false;
};

// A SELECT that has no select list yet. Its rows are solutions. Operators add to a block as long as they
// can, which keeps the SQL flat, and otherwise nest it in a new one.
struct Block {
  std::vector<FromItem> from;
  std::vector<std::string> where;
  Bindings bindings;
  bool lateral = false;  // it refers to a FROM item to the left of its own
  std::string salt;      // if not empty, a column with a random text for each solution

  void require(std::string condition);
  std::string select(const std::vector<std::string>& columns, bool distinct = false) const;

  // A block with no bindings yet, whose one item is a statement that was made from this one.
  Block around(const std::string& statement, const std::string& alias) const;
};

// Names the parts of terms in a select list, and gives the terms as they look from outside.
class SelectList {
 public:
  explicit SelectList(std::string alias) : alias_(std::move(alias)) {}

  SqlTerm add(std::string_view name, SqlTerm term);
  std::string add_value(std::string_view name, const std::string& value);

  const std::string& alias() const { return alias_; }
  const std::vector<std::string>& names() const { return names_; }
  const std::vector<std::string>& columns() const { return columns_; }
  // "1, 2, 3" for GROUP BY, in which a constant would not stand for itself.
  std::string positions() const;

 private:
  std::string alias_;
  SqlNames taken_;
  std::vector<std::string> names_;
  std::vector<std::string> columns_;
};

// Appends the SQL of each of the term's parts, in the order of SelectList::add.
void append_parts(std::vector<std::string>& values, const SqlTerm& term);

}  // namespace roost::sparql

// A SELECT while it is being built, and its select list.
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
  Sql source;  // with its alias
  std::vector<Sql> on;
  bool left_join = false;
};

// A SELECT that has no select list yet. Its rows are solutions. Operators add to a block as long as they
// can, which keeps the SQL flat, and otherwise nest it in a new one.
struct Block {
  std::vector<FromItem> from;
  std::vector<Sql> where;
  Bindings bindings;
  bool lateral = false;  // it refers to a FROM item to the left of its own
  Sql random_key;        // if not empty, a column with a random text for each solution
  Sql rank;              // if not empty, a column with its place in the order of a sub-query

  void require(Sql condition);
  Sql select(const std::vector<Sql>& columns, bool distinct = false) const;

  // A block with no bindings yet, whose one item is a statement that was made from this one.
  Block around(const Sql& statement, const Sql& alias) const;
};

// Names the parts of terms in a select list, and gives the terms as they look from outside: under the alias,
// or with none as bare names.
class SelectList {
 public:
  explicit SelectList(Sql alias = {}) : alias_(std::move(alias)) {}

  SqlTerm add(std::string_view name, SqlTerm term);
  Sql add_value(std::string_view name, const Sql& value);

  const Sql& alias() const { return alias_; }
  const std::vector<Sql>& names() const { return names_; }
  const std::vector<Sql>& columns() const { return columns_; }
  // "1, 2, 3" for GROUP BY, in which a constant would not stand for itself.
  Sql positions() const;

 private:
  Sql alias_;
  SqlNames taken_;
  std::vector<Sql> names_;
  std::vector<Sql> columns_;
};

// Appends the SQL of each of the term's parts, in the order of SelectList::add.
void append_parts(std::vector<Sql>& values, const SqlTerm& term);

}  // namespace roost::sparql

#include "query/sqlgen/block.h"

namespace roost::sparql {
namespace {

constexpr std::size_t select_line_width = 100;

Sql listed(const std::vector<Sql>& items, const Sql& on_one_line, const Sql& on_many) {
  Sql text = joined(items, on_one_line);
  return text.size() <= select_line_width ? text : joined(items, on_many);
}

Sql from_line(const FromItem& item) {
  if (item.on.empty() && !item.left_join) return "\nCROSS JOIN " + item.source;
  return (item.left_join ? Sql("\nLEFT JOIN ") : "\nJOIN ") + item.source + " ON " + all_of_sql(item.on);
}

}  // namespace

const SqlTerm& term_of(const Bindings& bindings, const Variable& variable) {
  static const SqlTerm unbound;
  const auto found = bindings.find(variable);
  return found == bindings.end() ? unbound : found->second;
}

void Block::require(Sql condition) {
  if (condition != "true") where.push_back(std::move(condition));
}

Sql Block::select(const std::vector<Sql>& columns, bool distinct) const {
  Sql sql = distinct && !columns.empty() ? Sql("SELECT DISTINCT") : "SELECT";
  if (!columns.empty()) sql += " " + listed(columns, ", ", ",\n       ");
  for (const FromItem& item : from) sql += &item == from.data() ? "\nFROM " + item.source : from_line(item);
  if (!where.empty()) sql += "\nWHERE " + listed(where, " AND ", "\n  AND ");
  return distinct && columns.empty() ? sql + "\nLIMIT 1" : sql;
}

Block Block::around(const Sql& statement, const Sql& alias) const {
  return {.from = {{format_sql("{}{} AS {}", lateral ? "LATERAL " : Sql(), nested_sql(statement), alias)}},
          .lateral = lateral};
}

SqlTerm SelectList::add(std::string_view name, SqlTerm term) {
  for (const TermPart& part : parts_of(term))
    term.*part.sql = add_value(std::string(name).append(part.suffix), term.*part.sql);
  term.constant.reset();
  term.opaque_lexical = {};
  return term;
}

Sql SelectList::add_value(std::string_view name, const Sql& value) {
  const Sql column = taken_.fresh(name);
  names_.push_back(column);
  columns_.push_back(named_sql(value, column));
  return alias_.empty() ? column : alias_ + "." + column;
}

Sql SelectList::positions() const {
  std::vector<Sql> numbers;
  for (std::size_t position = 1; position <= columns_.size(); ++position) numbers.emplace_back(position);
  return joined(numbers, ", ");
}

void append_parts(std::vector<Sql>& values, const SqlTerm& term) {
  for (const TermPart& part : parts_of(term)) values.push_back(term.*part.sql);
}

}  // namespace roost::sparql

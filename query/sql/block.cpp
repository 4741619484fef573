#include "query/sql/block.h"

#include <fmt/core.h>

namespace roost::sparql {
namespace {

constexpr std::size_t select_line_width = 100;

std::string listed(const std::vector<std::string>& items, const std::string& on_one_line,
                   const std::string& on_many) {
  std::string text = joined(items, on_one_line);
  return text.size() <= select_line_width ? text : joined(items, on_many);
}

std::string from_line(const FromItem& item) {
  if (item.on.empty() && !item.left_join) return "\nCROSS JOIN " + item.source;
  return fmt::format("\n{}JOIN {} ON {}", item.left_join ? "LEFT " : "", item.source, all_of_sql(item.on));
}

}  // namespace

const SqlTerm& term_of(const Bindings& bindings, const Variable& variable) {
  static const SqlTerm unbound;
  const auto found = bindings.find(variable);
  return found == bindings.end() ? unbound : found->second;
}

void Block::require(std::string condition) {
  if (condition != "true") where.push_back(std::move(condition));
}

std::string Block::select(const std::vector<std::string>& columns, bool distinct) const {
  std::string sql = distinct && !columns.empty() ? "SELECT DISTINCT" : "SELECT";
  if (!columns.empty()) sql += ' ' + listed(columns, ", ", ",\n       ");
  for (const FromItem& item : from) sql += &item == from.data() ? "\nFROM " + item.source : from_line(item);
  if (!where.empty()) sql += "\nWHERE " + listed(where, " AND ", "\n  AND ");
  return distinct && columns.empty() ? sql + "\nLIMIT 1" : sql;
}

Block Block::around(const std::string& statement, const std::string& alias) const {
  return {.from = {{fmt::format("{}{} AS {}", lateral ? "LATERAL " : "", nested_sql(statement), alias)}},
          .lateral = lateral};
}

SqlTerm SelectList::add(std::string_view name, SqlTerm term) {
  for (const TermPart& part : parts_of(term))
    term.*part.sql = add_value(std::string(name).append(part.suffix), term.*part.sql);
  term.constant.reset();
  return term;
}

std::string SelectList::add_value(std::string_view name, const std::string& value) {
  const std::string column = taken_.fresh(name);
  names_.push_back(column);
  columns_.push_back(is_column_sql(value) && value.ends_with('.' + column) ? value : value + " AS " + column);
  return alias_ + '.' + column;
}

std::string SelectList::positions() const {
  std::vector<std::string> numbers;
  for (std::size_t position = 1; position <= columns_.size(); ++position)
    numbers.push_back(std::to_string(position));
  return joined(numbers, ", ");
}

void append_parts(std::vector<std::string>& values, const SqlTerm& term) {
  for (const TermPart& part : parts_of(term)) values.push_back(term.*part.sql);
}

}  // namespace roost::sparql

#include "mapper/catalog/stored_rules.h"

#include <sstream>

#include "core/pg/binary_rows.h"
#include "mapper/catalog/scripts.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

void add_slot(BinaryRows& rows, const Slot& slot) {
  constexpr std::uint32_t bigint_oid = 20;
  slot.variable ? rows.add_integer(*slot.variable) : rows.add_null();
  if (slot.ids.empty()) return rows.add_null();
  const std::size_t begun = rows.begin_array(bigint_oid, slot.ids.size());
  for (const ResourceId id : slot.ids) rows.add_bigint(id);
  rows.end_array(begun);
}

void add_atom(BinaryRows& rows, std::int64_t rule, std::int64_t place, const Atom& atom) {
  rows.begin_row(11);
  rows.add_integer(rule);
  rows.add_integer(place);
  rows.add_bigint(atom.predicate);
  rows.add_boolean(atom.of_literals);
  add_slot(rows, atom.subject);
  add_slot(rows, atom.object);
  const Term literal = atom.object.literal.value_or(Term{});
  for (const std::string& part : {to_stored_text(literal.value), literal.datatype, literal.language})
    atom.object.literal ? rows.add_text(part) : rows.add_null();
}

Slot slot_at(const Rows& rows, int row, int column) {
  Slot slot;
  if (!rows.is_null(row, column)) slot.variable = static_cast<int>(rows.integer(row, column));
  std::istringstream ids{std::string(rows.text(row, column + 1))};
  for (ResourceId id = 0; ids >> id;) slot.ids.push_back(id);
  return slot;
}

}  // namespace

void save_rules(Connection& connection, const Mapping& mapping, const std::vector<Rule>& rules) {
  BinaryRows rows;
  std::int64_t number = 0;
  for (const Rule& rule : rules) {
    std::int64_t place = 0;
    add_atom(rows, number, place, rule.head);
    for (const Atom& atom : rule.body) add_atom(rows, number, ++place, atom);
    ++number;
  }
  connection.execute(mapping.sql("DELETE FROM {schema}.roost_rule"));
  connection.copy_in(mapping.sql("COPY {schema}.roost_rule FROM STDIN (FORMAT binary)"), rows.bytes());
}

std::vector<Rule> read_rules(Connection& connection, const Mapping& mapping) {
  const Rows rows = connection.execute(fixed_statement(mapping.schema, "rule_atoms"));
  std::vector<Rule> rules;
  for (int row = 0; row < rows.size(); ++row) {
    Atom atom{rows.integer(row, 1), slot_at(rows, row, 3), slot_at(rows, row, 5), rows.boolean(row, 2)};
    if (!rows.is_null(row, 7)) {
      atom.object.literal = Term{TermKind::literal, from_stored_text(rows.text(row, 7)),
                                 std::string(rows.text(row, 8)), std::string(rows.text(row, 9))};
    }
    if (rows.integer(row, 0) == 0 || rules.empty()) {
      rules.push_back({std::move(atom)});
    } else {
      rules.back().body.push_back(std::move(atom));
    }
  }
  return rules;
}

}  // namespace roost

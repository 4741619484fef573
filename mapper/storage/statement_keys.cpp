#include "mapper/storage/statement_keys.h"

#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

// A B-tree key holds about 2,700 bytes, so a text is in it as its digest.
Sql digest_sql(const Mapping& mapping, const Sql& text) {
  return mapping.sql("{schema}.roost_digest({})", text);
}

Sql value_key_sql(const Mapping& mapping, const MappedProperty& property, const Sql& value) {
  return property.type == ValueType::text ? digest_sql(mapping, value) : value;
}

// None is ever NULL. `row` is an alias and a dot, or empty.
std::vector<Sql> overflow_key_parts(const Mapping& mapping, const Sql& row) {
  // Neither a datatype nor a tag holds a space.
  const Sql literal =
      format_sql("{row}lexical || ' ' || coalesce({row}datatype, '') || ' ' || coalesce({row}lang, '')",
                 arg<"row">(row));
  return {row + "subject", row + "predicate", format_sql("coalesce({}object, 0)", row),
          format_sql("coalesce({}graph, 0)", row),
          format_sql("coalesce({}, '')", digest_sql(mapping, literal))};
}

}  // namespace

Sql side_key_sql(const Mapping& mapping, const MappedProperty& property) {
  std::vector<Sql> parts = {"id", value_key_sql(mapping, property, "value")};
  // 1.0 and 1.00 are equal and yet two literals, and so are 0 and -0.
  if (property.type == ValueType::numeric) parts.emplace_back("scale(value)");
  if (property.type == ValueType::double_precision) parts.emplace_back("float8send(value)");
  for (const std::string& companion : property.companions.names())
    parts.push_back(digest_sql(mapping, Identifier(companion)));
  return format_sql("({}){}", joined(parts, ", "), parts.size() > 2 ? Sql(" NULLS NOT DISTINCT") : "");
}

Sql overflow_key_sql(const Mapping& mapping) {
  return "(" + joined(overflow_key_parts(mapping, ""), ", ") + ")";
}

Sql side_key_match_sql(const Mapping& mapping, const MappedProperty& property, const Sql& subject,
                       const Sql& value) {
  return format_sql("r.id = {} AND {} = {}", subject, value_key_sql(mapping, property, "r.value"),
                    value_key_sql(mapping, property, value + "::" + type_sql(property.type)));
}

Sql overflow_key_match_sql(const Mapping& mapping, const Sql& wanted) {
  std::vector<Sql> tests = overflow_key_parts(mapping, "r.");
  const std::vector<Sql> values = overflow_key_parts(mapping, wanted + ".");
  for (std::size_t at = 0; at < tests.size(); ++at) tests[at] += " = " + values[at];
  return joined(tests, " AND ");
}

}  // namespace roost

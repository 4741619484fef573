#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"

namespace roost {
namespace {

// `kind` is what stands between CREATE and TRIGGER.
Dependent index_trigger(const Mapping& mapping, const Sql& kind, const std::string& table, const Sql& event,
                        const Sql& action) {
  const std::string name = "roost_index_" + snake_case(event.text());
  const Sql create = format_sql("CREATE {kind} TRIGGER {name} AFTER {event} ON {table}\n  {action}",
                                arg<"kind">(kind), arg<"name">(Identifier(name)), arg<"event">(event),
                                arg<"table">(mapping.qualified(table)), arg<"action">(action));
  return {
      .key = table + " " + name,
      .create = create,
      .release = format_sql("DROP TRIGGER IF EXISTS {} ON {}", Identifier(name), mapping.qualified(table)),
      .needs = {create.text()}};
}

// A statement on a parent table fires only that table's triggers, with the rows of its whole family.
Dependent noting_trigger(const Mapping& mapping, const std::string& table, const Sql& event) {
  const Sql rows = event == "TRUNCATE"
                       ? ""
                       : format_sql("REFERENCING {}{}", event == "INSERT" ? Sql() : "OLD TABLE AS old_rows ",
                                    event == "DELETE" ? Sql() : "NEW TABLE AS new_rows ");
  return index_trigger(
      mapping, "OR REPLACE", table, event,
      mapping.sql("{}FOR EACH STATEMENT WHEN (current_setting('roost.writer', true) IS DISTINCT FROM 'on') "
                  "EXECUTE FUNCTION {schema}.roost_keep_indexes()",
                  rows));
}

Dependent committing_trigger(const Mapping& mapping) {
  Dependent trigger = index_trigger(mapping, "CONSTRAINT", "roost_index_note", "INSERT",
                                    mapping.sql("DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "
                                                "{schema}.roost_keep_indexes_at_commit()"));
  trigger.create = trigger.release + ";\n" + trigger.create;  // this kind cannot be replaced
  return trigger;
}

}  // namespace

// They depend only on which tables there are, since replacing a trigger waits for every SQL writer.
std::vector<Dependent> index_trigger_definitions(const Mapping& mapping) {
  if (mapping.indexes.empty()) return {};
  std::vector<Dependent> triggers = {committing_trigger(mapping)};
  const auto add = [&](const std::string& table, const std::vector<Sql>& events) {
    for (const Sql& event : events) triggers.push_back(noting_trigger(mapping, table, event));
  };
  for (const ClassTable& table : mapping.tables) {
    if (!table.properties.empty()) add(table.name, {"UPDATE"});
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.in_side_table()) add(property.table_name, {"UPDATE", "DELETE", "TRUNCATE"});
  }
  add("overflow", {"INSERT", "UPDATE", "DELETE", "TRUNCATE"});
  return triggers;
}

}  // namespace roost

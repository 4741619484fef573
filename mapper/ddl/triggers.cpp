#include <fmt/core.h>

#include "core/pg/quoting.h"
#include "mapper/ddl/dependents.h"
#include "mapper/planning/names.h"

namespace roost {
namespace {

constexpr std::string_view not_roost_writing = "current_setting('roost.writer', true) IS DISTINCT FROM 'on'";

class TriggerList {
 public:
  explicit TriggerList(const Mapping& mapping) : mapping_(mapping) {}

  void guard(const std::string& table, std::string_view events) {
    add(table, "roost_guard", events,
        fmt::format("WHEN ({}) EXECUTE FUNCTION {}()", not_roost_writing,
                    mapping_.qualified("roost_refuse_write")),
        "");
  }

  void companions(const std::string& table, const MappedProperty& property) {
    const std::string value = quote_identifier(property.in_row() ? property.column_name : "value");
    const std::string type =
        fmt::format("{} {}", sql_type_name(property.type), property.storage == Storage::array);
    for (const std::string& name : property.companions.names()) {
      const std::string companion = quote_identifier(name);
      const auto action = [&](std::string_view function) {
        return fmt::format(
            "FOR EACH ROW WHEN (OLD.{0}::text IS DISTINCT FROM NEW.{0}::text AND OLD.{1} = NEW.{1}\n"
            "    AND {2}) EXECUTE FUNCTION {3}({4})",
            value, companion, not_roost_writing, mapping_.qualified(function), quote_literal(name));
      };
      // Triggers fire in the order of their names.
      const std::string stem = "roost_" + name_hash(name);
      add(table, stem + "_1", "UPDATE OF " + companion, action("roost_keep_companion"), type);
      add(table, stem + "_2", "UPDATE OF " + value, action("roost_clear_companion"), type);
    }
  }

  std::vector<Dependent> take() && { return std::move(triggers_); }

 private:
  void add(const std::string& table, const std::string& name, std::string_view events,
           const std::string& action, const std::string& column_type) {
    const std::string target = mapping_.qualified(table);
    const std::string create =
        fmt::format("CREATE OR REPLACE TRIGGER {} BEFORE {} ON {}\n  {}", name, events, target, action);
    triggers_.push_back({.key = table + " " + name,
                         .create = create,
                         .release = fmt::format("DROP TRIGGER IF EXISTS {} ON {}", name, target),
                         .needs = {create, column_type}});
  }

  const Mapping& mapping_;
  std::vector<Dependent> triggers_;
};

}  // namespace

std::vector<Dependent> trigger_definitions(const Mapping& mapping) {
  TriggerList triggers(mapping);
  for (const ClassTable& table : mapping.tables) {
    triggers.guard(table.name, "INSERT OR DELETE OR TRUNCATE OR UPDATE OF id, uri, type_set");
    if (!table.populated) continue;
    for (const PropertyIndex index : table.properties)
      triggers.companions(table.name, mapping.properties[index]);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage != Storage::side_table) continue;
    triggers.guard(property.table_name, "INSERT OR UPDATE OF id");
    if (property.populated) triggers.companions(property.table_name, property);
  }
  return std::move(triggers).take();
}

}  // namespace roost

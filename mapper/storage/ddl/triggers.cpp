
#include <algorithm>

#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"

namespace roost {
namespace {

constexpr auto& not_roost_writing = "current_setting('roost.writer', true) IS DISTINCT FROM 'on'";

// Whether inferred facts may hang on the property's values in `table`, or if that is absent, anywhere.
bool feeds_inference(const Mapping& mapping, const MappedProperty& property,
                     std::optional<TableIndex> table) {
  if (mapping.inference != Inference::on) return false;
  const Entailment& entailed = property.entailed;
  if (mapping.has_same_as ||
      (property.type == ValueType::resource ? entailed.links_in_rules : entailed.literals_in_rules))
    return true;
  return std::ranges::any_of(property.declared.deduced, [&](ClassIndex domain) {
    const auto implies = [&](ClassIndex index) { return mapping.is_subclass(index, domain); };
    return std::ranges::any_of(mapping.type_sets, [&](const TypeSet& type_set) {
      return (!table || type_set.table == *table) && std::ranges::none_of(type_set.asserted, implies) &&
             std::ranges::any_of(type_set.classes(), implies);
    });
  });
}

class TriggerList {
 public:
  explicit TriggerList(const Mapping& mapping) : mapping_(mapping) {}

  void guard(const std::string& table, const Sql& events) {
    add(table, "roost_guard", events,
        mapping_.sql("WHEN ({}) EXECUTE FUNCTION {schema}.roost_refuse_write()", not_roost_writing), "");
  }

  void guard_inference(const std::string& table, const Sql& events, const Sql& level,
                       const std::vector<std::string>& columns) {
    add(table, "roost_guard_inference", events,
        mapping_.sql("FOR EACH {} WHEN ({}) EXECUTE FUNCTION {schema}.roost_refuse_stale_inference()", level,
                     not_roost_writing),
        "");
    triggers_.back().needs = columns;
  }

  void companions(const std::string& table, const MappedProperty& property) {
    const Sql value = Identifier(property.in_row() ? property.column_name : "value");
    const std::string type =
        std::string(sql_type_name(property.type)) + (property.several_in_row() ? "[]" : "");
    for (const std::string& name : property.companions.names()) {
      const Sql companion = Identifier(name);
      const auto action = [&](std::string_view function) {
        return format_sql(
            "FOR EACH ROW WHEN (OLD.{value}::text IS DISTINCT FROM NEW.{value}::text AND OLD.{companion} = "
            "NEW.{companion}\n"
            "    AND {not_roost_writing}) EXECUTE FUNCTION {function}({name})",
            arg<"value">(value), arg<"companion">(companion), arg<"not_roost_writing">(not_roost_writing),
            arg<"function">(mapping_.qualified(function)), arg<"name">(Literal(name)));
      };
      // Triggers fire in the order of their names.
      const std::string stem = "roost_" + name_hash(name);
      add(table, stem + "_1", "UPDATE OF " + companion, action("roost_keep_companion"), type);
      add(table, stem + "_2", "UPDATE OF " + value, action("roost_clear_companion"), type);
    }
  }

  // A statement on a parent table fires only that table's triggers, with the rows of its whole family.
  void keep_indexes(const std::string& table, const std::vector<Sql>& events) {
    if (mapping_.indexes.empty()) return;
    const Sql action = mapping_.sql(
        "FOR EACH STATEMENT WHEN ({}) EXECUTE FUNCTION {schema}.roost_keep_indexes()", not_roost_writing);
    add(table, "roost_index_turn", joined(events, " OR "), action, "");
    for (const Sql& event : events) {
      const Sql rows = event == "TRUNCATE" ? ""
                                           : format_sql("REFERENCING {}{}",
                                                        event == "INSERT" ? Sql() : "OLD TABLE AS old_rows ",
                                                        event == "DELETE" ? Sql() : "NEW TABLE AS new_rows ");
      add(table, "roost_index_" + snake_case(event.text()), event, rows + action, "", "AFTER");
    }
  }

  std::vector<Dependent> take() && { return std::move(triggers_); }

 private:
  void add(const std::string& table, const std::string& name, const Sql& events, const Sql& action,
           const std::string& column_type, const Sql& when = "BEFORE") {
    const Sql target = mapping_.qualified(table);
    const Sql create = format_sql("CREATE OR REPLACE TRIGGER {name} {when} {events} ON {target}\n  {action}",
                                  arg<"name">(Identifier(name)), arg<"when">(when), arg<"events">(events),
                                  arg<"target">(target), arg<"action">(action));
    triggers_.push_back({.key = table + " " + name,
                         .create = create,
                         .release = format_sql("DROP TRIGGER IF EXISTS {} ON {}", Identifier(name), target),
                         .needs = {create.text(), column_type}});
  }

  const Mapping& mapping_;
  std::vector<Dependent> triggers_;
};

}  // namespace

std::vector<Dependent> trigger_definitions(const Mapping& mapping) {
  TriggerList triggers(mapping);
  for (TableIndex number = 0; number < mapping.tables.size(); ++number) {
    const ClassTable& table = mapping.tables[number];
    triggers.guard(table.name, "INSERT OR DELETE OR TRUNCATE OR UPDATE OF id, uri, type_set");
    if (!table.properties.empty()) triggers.keep_indexes(table.name, {"UPDATE"});
    if (!table.populated) continue;
    std::vector<std::string> guarded;
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping.properties[index];
      triggers.companions(table.name, property);
      if (!feeds_inference(mapping, property, number)) continue;
      guarded.push_back(property.column_name);
      for (const std::string& name : property.companions.names()) guarded.push_back(name);
    }
    if (!guarded.empty())
      triggers.guard_inference(
          table.name,
          format_sql("UPDATE OF {}", joined(std::vector<Identifier>(guarded.begin(), guarded.end()), ", ")),
          "ROW", guarded);
  }
  for (const MappedProperty& property : mapping.properties) {
    if (property.storage != Storage::side_table) continue;
    triggers.guard(property.table_name, "INSERT OR UPDATE OF id");
    if (property.populated) triggers.keep_indexes(property.table_name, {"UPDATE", "DELETE", "TRUNCATE"});
    if (property.populated) triggers.companions(property.table_name, property);
    if (property.populated && feeds_inference(mapping, property, std::nullopt))
      triggers.guard_inference(property.table_name, "UPDATE OR DELETE OR TRUNCATE", "STATEMENT", {});
  }
  triggers.keep_indexes("overflow", {"INSERT", "UPDATE", "DELETE", "TRUNCATE"});
  return std::move(triggers).take();
}

}  // namespace roost

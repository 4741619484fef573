
#include "core/sql/format.h"
#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/ddl/trigger_support.h"

namespace roost {
namespace {

constexpr auto& not_roost_writing = "current_setting('roost.writer', true) IS DISTINCT FROM 'on'";

// Whether a rule reads the property's values. For the classes that its domain gives, roost_settle looks at
// each row.
bool feeds_inference(const Mapping& mapping, const MappedProperty& property) {
  const Entailment& entailed = property.entailed;
  return mapping.inference == Inference::on &&
         (mapping.has_same_as ||
          (property.type == ValueType::resource ? entailed.links_in_rules : entailed.literals_in_rules));
}

// Replacing a trigger waits for all who write to its table, so none follows a mark such as `in_overflow`.
class TriggerList {
 public:
  explicit TriggerList(const Mapping& mapping) : mapping_(mapping) {}

  void guard(const std::string& table, const Sql& events, const Sql& call) {
    add(table, "roost_guard", events,
        mapping_.sql("WHEN ({}) EXECUTE FUNCTION {schema}.{}", not_roost_writing, call), "");
  }

  // PostgreSQL parses a condition for each statement, Roost's own too, so this one names no column. By its
  // name, it fires after the triggers of the companions.
  void watch(const std::string& table, const Sql& events, const Sql& call) {
    add(table, "roost_watch", events,
        mapping_.sql("FOR EACH ROW WHEN ({}) EXECUTE FUNCTION {schema}.{}", not_roost_writing, call), "");
  }

  void watch(const ClassTable& table) {
    Sql links;
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (property.type == ValueType::resource) links += ", " + Literal(property.column_name);
    }
    if (!table.properties.empty())
      watch(table.name, "UPDATE", format_sql("roost_watch(0, 'false'{})", links));
  }

  void watch(const MappedProperty& property) {
    const bool is_spelt = !property.companions.lexical.empty() || !property.companions.datatype.empty();
    watch(property.table_name, "UPDATE OR DELETE",
          format_sql("roost_watch({}, {}{})", property.id, Literal(is_spelt ? "true" : "false"),
                     property.type == ValueType::resource ? Sql(", 'value'") : ""));
  }

  // A constraint trigger cannot be replaced.
  void settle() {
    const Sql drop = mapping_.sql("DROP TRIGGER IF EXISTS roost_settle ON {schema}.roost_unsettled");
    triggers_.push_back(
        {.key = "roost_unsettled roost_settle",
         .create =
             drop + mapping_.sql(
                        ";\nCREATE CONSTRAINT TRIGGER roost_settle AFTER INSERT ON {schema}.roost_unsettled "
                        "INITIALLY DEFERRED\n  FOR EACH ROW WHEN (NEW.subject IS NULL) "
                        "EXECUTE FUNCTION {schema}.roost_settle()"),
         .release = drop});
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

  std::vector<Dependent> take() && { return std::move(triggers_); }

 private:
  void add(const std::string& table, const std::string& name, const Sql& events, const Sql& action,
           const std::string& column_type) {
    const Sql target = mapping_.qualified(table);
    const Sql create = format_sql("CREATE OR REPLACE TRIGGER {name} BEFORE {events} ON {target}\n  {action}",
                                  arg<"name">(Identifier(name)), arg<"events">(events), arg<"target">(target),
                                  arg<"action">(action));
    triggers_.push_back({.key = table + " " + name,
                         .create = create,
                         .release = format_sql("DROP TRIGGER IF EXISTS {} ON {}", Identifier(name), target),
                         .needs = {create.text(), column_type}});
  }

  const Mapping& mapping_;
  std::vector<Dependent> triggers_ = trigger_support_definitions(mapping_);
};

}  // namespace

Dependent plain_trigger(const Mapping& mapping, const std::string& table, const std::string& name,
                        const Sql& events, const Sql& action) {
  const Sql target = mapping.qualified(table);
  return {.key = table + " " + name,
          .create = format_sql("CREATE OR REPLACE TRIGGER {name} {events} ON {target} {action}",
                               arg<"name">(Identifier(name)), arg<"events">(events), arg<"target">(target),
                               arg<"action">(action)),
          .release = format_sql("DROP TRIGGER IF EXISTS {} ON {}", Identifier(name), target)};
}

// They fire after the change, since a trigger of the user's may alter or skip it.
std::vector<Dependent> counting_triggers(const Mapping& mapping) {
  std::vector<Dependent> triggers;
  for (const ClassTable& table : mapping.tables) {
    if (!table.populated || table.properties.empty()) continue;
    triggers.push_back(
        plain_trigger(mapping, table.name, "roost_count", "AFTER UPDATE",
                      mapping.sql("FOR EACH ROW WHEN ({}) EXECUTE FUNCTION {schema}.roost_count_row()",
                                  not_roost_writing)));
  }
  for (PropertyIndex index = 0; index < mapping.properties.size(); ++index) {
    if (!mapping.properties[index].populated) continue;
    triggers.push_back(plain_trigger(
        mapping, mapping.properties[index].table_name, "roost_count", "AFTER DELETE",
        mapping.sql(
            "REFERENCING OLD TABLE AS old_rows WHEN ({}) EXECUTE FUNCTION {schema}.roost_count_deleted({})",
            not_roost_writing, index)));
  }
  return triggers;
}

std::vector<Dependent> trigger_definitions(const Mapping& mapping) {
  TriggerList triggers(mapping);
  for (const ClassTable& table : mapping.tables) {
    triggers.guard(table.name, "INSERT OR DELETE OR TRUNCATE OR UPDATE OF id, uri, type_set",
                   "roost_refuse_write()");
    if (!table.populated) continue;
    triggers.watch(table);
    std::vector<std::string> guarded;
    for (const PropertyIndex index : table.properties) {
      const MappedProperty& property = mapping.properties[index];
      triggers.companions(table.name, property);
      if (!feeds_inference(mapping, property)) continue;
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
    triggers.guard(property.table_name, "INSERT OR TRUNCATE OR UPDATE OF id",
                   format_sql("roost_guard_values({})", property.id));
    if (!property.populated) continue;
    triggers.watch(property);
    triggers.companions(property.table_name, property);
    if (feeds_inference(mapping, property))
      triggers.guard_inference(property.table_name, "UPDATE OR DELETE OR TRUNCATE", "STATEMENT", {});
  }
  triggers.guard("overflow", "INSERT OR TRUNCATE OR UPDATE OF subject, predicate, graph",
                 "roost_guard_values()");
  triggers.watch("overflow", "UPDATE OR DELETE", "roost_watch_overflow()");
  triggers.settle();
  return std::move(triggers).take();
}

}  // namespace roost

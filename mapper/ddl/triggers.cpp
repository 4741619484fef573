#include <fmt/format.h>

#include <algorithm>

#include "core/pg/quoting.h"
#include "mapper/ddl/dependents.h"
#include "mapper/planning/names.h"

namespace roost {
namespace {

constexpr std::string_view not_roost_writing = "current_setting('roost.writer', true) IS DISTINCT FROM 'on'";

// Whether inferred facts may hang on the property's values in `table`, or if that is absent, anywhere.
bool feeds_inference(const Mapping& mapping, const MappedProperty& property,
                     std::optional<TableIndex> table) {
  if (mapping.inference != Inference::on) return false;
  const Entailment& entailed = property.entailed;
  if (mapping.has_twins ||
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

  void guard(const std::string& table, std::string_view events) {
    add(table, "roost_guard", events,
        fmt::format("WHEN ({}) EXECUTE FUNCTION {}()", not_roost_writing,
                    mapping_.qualified("roost_refuse_write")),
        "");
  }

  void guard_inference(const std::string& table, std::string_view events, std::string_view level,
                       const std::vector<std::string>& columns) {
    add(table, "roost_guard_inference", events,
        fmt::format("FOR EACH {} WHEN ({}) EXECUTE FUNCTION {}()", level, not_roost_writing,
                    mapping_.qualified("roost_refuse_stale_inference")),
        "");
    triggers_.back().needs = columns;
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

  // A statement on a parent table fires only that table's triggers, with the rows of its whole family.
  void keep_indexes(const std::string& table, const std::vector<std::string>& events) {
    if (mapping_.indexes.empty()) return;
    const std::string action = fmt::format("FOR EACH STATEMENT WHEN ({}) EXECUTE FUNCTION {}()",
                                           not_roost_writing, mapping_.qualified("roost_keep_indexes"));
    add(table, "roost_index_turn", fmt::to_string(fmt::join(events, " OR ")), action, "");
    for (const std::string& event : events) {
      const std::string rows =
          event == "TRUNCATE"
              ? ""
              : fmt::format("REFERENCING {}{}", event == "INSERT" ? "" : "OLD TABLE AS old_rows ",
                            event == "DELETE" ? "" : "NEW TABLE AS new_rows ");
      add(table, "roost_index_" + snake_case(event), event, rows + action, "", "AFTER");
    }
  }

  std::vector<Dependent> take() && { return std::move(triggers_); }

 private:
  void add(const std::string& table, const std::string& name, std::string_view events,
           const std::string& action, const std::string& column_type, std::string_view when = "BEFORE") {
    const std::string target = mapping_.qualified(table);
    const std::string create =
        fmt::format("CREATE OR REPLACE TRIGGER {} {} {} ON {}\n  {}", name, when, events, target, action);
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
      guarded.push_back(quote_identifier(property.column_name));
      for (const std::string& name : property.companions.names()) guarded.push_back(quote_identifier(name));
    }
    if (!guarded.empty())
      triggers.guard_inference(table.name, fmt::format("UPDATE OF {}", fmt::join(guarded, ", ")), "ROW",
                               guarded);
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

#include "mapper/storage/any_predicate.h"

#include <algorithm>
#include <array>
#include <utility>

#include "mapper/planning/packing.h"
#include "mapper/storage/packed_copy.h"
#include "mapper/storage/table_families.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/union_all.h"

namespace roost {
namespace {

// Gathers the branches of a union.
class ValueSelects {
 public:
  ValueSelects(const Mapping& mapping, bool by_object) : mapping_(mapping), by_object_(by_object) {}

  // `rows` is a FROM item with the columns of these properties.
  void add_rows(const Sql& rows, const std::vector<PropertyIndex>& properties) {
    std::vector<const MappedProperty*> cells;
    for (const PropertyIndex index : properties) {
      const MappedProperty& property = mapping_.properties[index];
      if (by_object_ && property.type != ValueType::resource) continue;
      if (property.several_in_row()) {
        const RowValues values = values_in_row(property, "r", "e");
        add_property(format_sql("{} r, {}", rows, values.from_item), property, values.columns);
      } else if (by_object_) {
        add_property(rows + " r", property, value_columns(property, "r"));
      } else {
        cells.push_back(&property);
      }
    }
    if (!cells.empty()) add_cells(rows, cells);
  }

  void add_side_tables() {
    for (const MappedProperty& property : mapping_.properties) {
      if (property.populated && (!by_object_ || property.type == ValueType::resource))
        add_property(side_rows_sql(mapping_, property) + " r", property, value_columns(property, "r"));
    }
  }

  void add_function(std::string_view part) {
    selects_.push_back(format_sql("SELECT * FROM {}()", mapping_.qualified(function_name(part))));
  }

  std::string function_name(std::string_view part) const {
    return std::string("roost_").append(part).append(by_object_ ? "_links" : "_values");
  }

  Sql take() {
    if (selects_.empty())
      return "SELECT 0::bigint, 0::bigint, 0::bigint, ''::text, ''::text, ''::text WHERE false";
    return union_all_sql(std::exchange(selects_, {}));
  }

 private:
  // It has no WHERE, so that PostgreSQL can join it by index. The caller leaves out a link that is NULL.
  void add_property(const Sql& from, const MappedProperty& property, const ValueColumns& columns) {
    selects_.push_back(format_sql("SELECT r.id, {}::bigint, {} FROM {}", property.id,
                                  object_columns_sql(property, columns), from));
  }

  // Arrays are unnested many times faster than a list of VALUES is read. Short ones are padded with NULL.
  void add_cells(const Sql& rows, std::vector<const MappedProperty*> properties) {
    std::stable_partition(properties.begin(), properties.end(), [](const MappedProperty* property) {
      return property->type != ValueType::resource;
    });
    std::vector<Sql> predicates;
    std::array<std::vector<Sql>, 4> parts;
    auto& [objects, lexicals, datatypes, languages] = parts;
    for (const MappedProperty* property : properties) {
      const ValueColumns columns = value_columns(*property, "r");
      predicates.emplace_back(property->id);
      objects.push_back(property->type == ValueType::resource ? columns.value : "NULL");
      if (property->type == ValueType::resource) continue;
      lexicals.push_back(lexical_sql(*property, columns));
      datatypes.push_back(datatype_sql(*property, columns));
      languages.push_back(language_sql(columns));
    }
    const auto unnested = [](const std::vector<Sql>& values, const Sql& type) {
      return format_sql("unnest(ARRAY[{}]::{}[])", joined(values, ", "), type);
    };
    const std::array columns = {unnested(predicates, "bigint"), unnested(objects, "bigint"),
                                unnested(lexicals, "text"), unnested(datatypes, "text"),
                                unnested(languages, "text")};
    selects_.push_back(format_sql(
        "SELECT * FROM (SELECT r.id, {} FROM {} r) AS cell(id, predicate, object, lexical, datatype, lang) "
        "WHERE object IS NOT NULL OR lexical IS NOT NULL",
        joined(columns, ", "), rows));
  }

  const Mapping& mapping_;
  bool by_object_;
  std::vector<Sql> selects_;
};

}  // namespace

// No function depends on which tables are packed, since a snapshot may be older than the function.
Sql any_values_sql(const Mapping& mapping, const AnyValues& wanted) {
  ValueSelects selects(mapping, wanted.by_object);
  const auto add_table = [&](TableIndex table) {
    selects.add_rows(own_rows_sql(mapping, table), mapping.tables[table].properties);
  };
  selects.add_function("side");
  if (wanted.tables) {
    std::ranges::for_each(*wanted.tables, add_table);
  } else if (wanted.may_read_packed) {
    selects.add_function("packed");
    for (TableIndex table = 0; table < mapping.tables.size(); ++table) {
      if (mapping.tables[table].populated && !mapping.tables[table].packed) add_table(table);
    }
  } else {
    selects.add_function("row");
  }
  return format_sql("(\n{}\n)", selects.take());
}

std::map<std::string, Sql> any_predicate_functions(const Mapping& mapping) {
  std::map<std::string, Sql> functions;
  for (const bool by_object : {false, true}) {
    ValueSelects selects(mapping, by_object);
    const auto define = [&](std::string_view part) {
      const std::string name = selects.function_name(part);
      functions[name] = format_sql(
          "CREATE OR REPLACE FUNCTION {}() RETURNS TABLE (subject bigint, predicate bigint, object bigint, "
          "lexical text, datatype text, lang text) LANGUAGE sql STABLE PARALLEL SAFE AS {}",
          mapping.qualified(name), Literal(selects.take().text()));
    };
    selects.add_side_tables();
    define("side");
    for (const ColumnGroup& group : column_groups(mapping)) selects.add_rows(group.rows, group.properties);
    define("row");
    if (!mapping.has_packed_copy()) continue;
    selects.add_rows(mapping.qualified(packed_table), packed_properties(mapping));
    define("packed");
  }
  return functions;
}

}  // namespace roost

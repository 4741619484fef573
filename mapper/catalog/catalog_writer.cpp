#include <fmt/format.h>

#include <algorithm>

#include "core/pg/binary_rows.h"
#include "core/rdf/writer.h"
#include "core/sql/array_text.h"
#include "mapper/catalog/catalog.h"
#include "mapper/catalog/catalog_names.h"
#include "mapper/catalog/scripts.h"
#include "mapper/catalog/store_version.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

Sql constant(std::string_view text) { return Literal(text); }
Sql constant(std::int64_t number) { return Sql(number); }
Sql constant(std::uint32_t number) { return Sql(number); }
Sql constant(bool truth) { return Sql(truth); }
Sql constant(ValueType type) { return constant(name_of(type, value_type_names)); }
Sql constant(const std::vector<std::uint32_t>& numbers) {
  return Literal(fmt::format("{{{}}}", fmt::join(numbers, ",")));
}

template <typename T>
Sql constant(const std::optional<T>& value) {
  return value ? constant(*value) : "NULL";
}

template <typename... Values>
Sql constants(const Values&... values) {
  return joined(std::array{constant(values)...}, ", ");
}

Sql row_values(const MappedClass& mapped) {
  return constants(mapped.iri, mapped.id, to_stored_text(mapped.label), mapped.name, mapped.representative,
                   mapped.parents, mapped.table);
}

Sql row_values(const MappedProperty& mapped) {
  const Declaration& declared = mapped.declared;
  const Companions& companions = mapped.companions;
  const Entailment& entailed = mapped.entailed;
  return constants(
      mapped.iri, mapped.id, to_stored_text(mapped.label), mapped.column_name, mapped.table_name,
      declared.deduced, declared.domain, declared.restricted, declared.functional, declared.range,
      declared.datatype, declared.without_data, name_of(mapped.storage, storage_names), mapped.type,
      mapped.datatype, companions.language, companions.lexical, companions.datatype, mapped.homes,
      mapped.long_text, mapped.populated, mapped.in_overflow, entailed.read_as, entailed.reversed,
      entailed.has_links, entailed.has_literals, entailed.subject_tables, entailed.links_in_rules,
      entailed.literals_in_rules, entailed.subject_classes, entailed.object_classes, entailed.transitive);
}

Sql row_values(const ClassTable& table) {
  return constants(table.name, table.classes, table.parents, table.populated, table.packed, table.vacant);
}

// The ids are for queries that ask for the classes of a row.
struct TypeSetRow {
  TypeSet type_set;
  std::vector<ResourceId> asserted_ids;
  std::vector<ResourceId> visible_ids;

  bool operator==(const TypeSetRow&) const = default;
};

std::vector<TypeSetRow> type_set_rows(const Mapping& mapping) {
  const auto ids_of = [&](const std::vector<ClassIndex>& classes) {
    std::vector<ResourceId> ids;
    ids.reserve(classes.size());
    for (const ClassIndex index : classes) ids.push_back(mapping.classes[index].id);
    return ids;
  };
  std::vector<TypeSetRow> rows;
  rows.reserve(mapping.type_sets.size());
  for (const TypeSet& type_set : mapping.type_sets)
    rows.push_back({type_set, ids_of(type_set.asserted), ids_of(mapping.visible_classes(type_set))});
  return rows;
}

Sql row_values(const TypeSetRow& row) {
  const TypeSet& type_set = row.type_set;
  return constants(type_set.asserted, type_set.deduced, type_set.inferred, type_set.table,
                   number_array(row.asserted_ids), number_array(row.visible_ids));
}

template <typename Entry>
Sql changed_rows_sql(const Sql& table, const std::vector<Entry>& before, const std::vector<Entry>& after) {
  if (before == after) return {};
  std::vector<std::uint32_t> numbers;
  std::vector<Sql> rows;
  for (std::uint32_t number = 0; number < after.size(); ++number) {
    if (number < before.size() && before[number] == after[number]) continue;
    if (number < before.size()) numbers.push_back(number);
    rows.push_back(format_sql("({}, {})", number, row_values(after[number])));
  }
  Sql sql = format_sql("DELETE FROM {} WHERE number >= {} OR number = ANY ({});", table, after.size(),
                       constant(numbers));
  if (!rows.empty()) sql += format_sql("INSERT INTO {} VALUES {};", table, joined(rows, ", "));
  return sql;
}

// The row of an index that stays is left alone, since SQL functions keep its state.
Sql changed_indexes_sql(const Mapping& before, const Mapping& after) {
  Sql sql;
  for (const MappedIndex& index : before.indexes) {
    if (std::ranges::count(after.indexes, index) == 0)
      sql += after.sql("DELETE FROM {schema}.roost_index WHERE name = {};", constant(index.name));
  }
  for (const MappedIndex& index : after.indexes) {
    if (std::ranges::count(before.indexes, index) > 0) continue;
    sql += after.sql("INSERT INTO {schema}.roost_index VALUES ({});",
                     constants(index.name, name_of(index.kind, index_kind_names), index.definition,
                               fmt::to_string(fmt::join(index.properties, " ")), index.min_count));
  }
  return sql;
}

}  // namespace

// A new store takes the same steps as an old one, so the two cannot differ.
void create_catalog(Connection& connection, const std::string& schema) {
  Sql sql = store_scripts(schema, "tables/");
  // CREATE SCHEMA IF NOT EXISTS would ask for a right that the owner of an existing schema may lack.
  if (connection.execute("SELECT FROM pg_namespace WHERE nspname = $1", {schema}).size() == 0)
    sql = format_sql("CREATE SCHEMA {};\n{}", Identifier(schema), sql);
  connection.execute(sql);
  take_upgrade_steps(connection, schema, 0);
}

void save_mapping(Connection& connection, const Mapping& before, const Mapping& after) {
  Sql sql = changed_rows_sql(after.qualified("roost_class"), before.classes, after.classes) +
            changed_rows_sql(after.qualified("roost_property"), before.properties, after.properties) +
            changed_rows_sql(after.qualified("roost_table"), before.tables, after.tables) +
            changed_rows_sql(after.qualified("roost_type_set"), type_set_rows(before), type_set_rows(after)) +
            changed_indexes_sql(before, after);
  if (before.prefixes != after.prefixes) {
    std::vector<Sql> rows;
    for (const auto& [name, iri] : after.prefixes) rows.push_back("(" + constants(name, iri) + ")");
    sql += after.sql("DELETE FROM {schema}.roost_prefix; INSERT INTO {schema}.roost_prefix VALUES {};",
                     joined(rows, ", "));
  }
  sql += after.sql(
      "UPDATE {schema}.roost_store SET (generation, multi, derived, settled, lazy, ontology_digest, type_id, "
      "types_in_overflow, inference, same_as_id, has_twins) = (generation + 1, {})",
      constants(name_of(after.multi, multi_mode_names), after.derived, after.settled, after.lazy,
                after.ontology_digest, after.type_id, after.types_in_overflow,
                name_of(after.inference, inference_names), after.same_as_id, after.has_same_as));
  connection.execute(sql);
}

void save_phase(Connection& connection, const Mapping& mapping, StorePhase phase) {
  connection.execute(
      mapping.sql("UPDATE {schema}.roost_store SET phase = {}", constant(name_of(phase, phase_names))));
}

void save_ontology(Connection& connection, const Mapping& mapping, const Ontology& ontology) {
  BinaryRows rows;
  for (const Quad& quad : ontology.statements) {
    std::string line;
    for (const Term* term : {&quad.subject, &quad.predicate, &quad.object}) {
      append_ntriples(line, view_of(*term));
      line += ' ';
    }
    rows.begin_row(1);
    rows.add_text(to_stored_text(line + '.'));
  }
  connection.execute(mapping.sql("DELETE FROM {schema}.roost_ontology"));
  connection.copy_in(mapping.sql("COPY {schema}.roost_ontology FROM STDIN (FORMAT binary)"), rows.bytes());
}

}  // namespace roost

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <iterator>
#include <span>
#include <sstream>

#include "mapper/catalog/catalog.h"
#include "mapper/catalog/catalog_names.h"
#include "mapper/catalog/scripts.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

// Reads the columns of one row from left to right.
class CatalogRow {
 public:
  CatalogRow(const CatalogTable& table, int row)
      : cells_(std::span(table.cells).subspan(static_cast<std::size_t>(row) * table.columns, table.columns)) {
  }

  std::string text() { return std::string(take()); }
  std::uint32_t number() { return static_cast<std::uint32_t>(integer()); }
  bool boolean() { return take() == "t"; }

  std::int64_t integer() {
    const std::string_view digits = take();
    std::int64_t value = 0;
    if (std::from_chars(digits.begin(), digits.end(), value).ec != std::errc())
      damaged_catalog("it lacks a number");
    return value;
  }

  std::optional<std::uint32_t> optional_number() {
    return skip_null() ? std::nullopt : std::optional(number());
  }

  bool is_at_end() const { return cells_.empty(); }

  bool skip_null() {
    const bool null = !cells_.empty() && !cells_.front();
    if (null) take();
    return null;
  }

  std::vector<std::uint32_t> numbers() {
    const std::string_view array = take();
    std::vector<std::uint32_t> values;
    const char* end = array.data() + array.size();
    for (const char* at = array.data(); end - at > 2;)
      at = std::from_chars(at + 1, end, values.emplace_back()).ptr;
    return values;
  }

  template <typename Enum, std::size_t count>
  Enum one_of(const std::array<std::string_view, count>& names) {
    const std::string name = text();
    const auto* found = std::ranges::find(names, name);
    if (found == names.end()) damaged_catalog("it holds the unknown word \"" + name + "\"");
    return static_cast<Enum>(found - names.begin());
  }

  std::optional<ValueType> optional_type() {
    return skip_null() ? std::nullopt : std::optional(one_of<ValueType>(value_type_names));
  }

 private:
  std::string_view take() {
    if (cells_.empty()) damaged_catalog("one of its tables lacks a column");
    const std::string_view cell = cells_.front().value_or("");
    cells_ = cells_.subspan(1);
    return cell;
  }

  std::span<const std::optional<std::string_view>> cells_;
};

MappedClass class_from(CatalogRow& row) {
  return {.iri = row.text(),
          .id = row.integer(),
          .label = from_stored_text(row.text()),
          .name = row.text(),
          .representative = row.number(),
          .parents = row.numbers(),
          .table = row.optional_number()};
}

MappedProperty property_from(CatalogRow& row) {
  return {.iri = row.text(),
          .id = row.integer(),
          .label = from_stored_text(row.text()),
          .column_name = row.text(),
          .table_name = row.text(),
          .declared = {row.numbers(), row.numbers(), row.numbers(), row.boolean(), row.optional_type(),
                       row.text(), row.optional_type()},
          .storage = row.one_of<Storage>(storage_names),
          .type = row.one_of<ValueType>(value_type_names),
          .datatype = row.text(),
          .companions = {row.text(), row.text(), row.text()},
          .homes = row.numbers(),
          .long_text = row.boolean(),
          .populated = row.boolean(),
          .in_overflow = row.boolean(),
          .entailed = {row.optional_number(), row.boolean(), row.boolean(), row.boolean(), row.numbers(),
                       row.boolean(), row.boolean(), row.numbers(), row.numbers(), row.boolean()}};
}

ClassTable table_from(CatalogRow& row) {
  ClassTable table{
      .name = row.text(), .classes = row.numbers(), .parents = row.numbers(), .populated = row.boolean()};
  if (row.is_at_end()) return table;
  table.packed = row.boolean();
  table.vacant = row.numbers();
  return table;
}

TypeSet type_set_from(CatalogRow& row) { return {row.numbers(), row.numbers(), row.numbers(), row.number()}; }

MappedIndex index_from(CatalogRow row) {
  MappedIndex index{row.text(), row.one_of<IndexKind>(index_kind_names), row.text()};
  std::istringstream properties(row.text());
  index.properties.assign(std::istream_iterator<std::string>(properties), {});
  index.min_count = row.integer();
  index.shape = row.text();
  index.stale = row.boolean();
  index.readable = row.boolean();
  return index;
}

template <typename Entry>
std::vector<Entry> read_entries(const CatalogSource& select, const Sql& table,
                                Entry (*convert)(CatalogRow&)) {
  const CatalogTable rows = select(format_sql("SELECT * FROM {} ORDER BY number", table));
  std::vector<Entry> entries;
  entries.reserve(rows.rows);
  for (int number = 0; number < rows.rows; ++number) {
    CatalogRow row(rows, number);
    if (row.integer() != number) damaged_catalog(fmt::format("{} lacks row {}", table.text(), number));
    entries.push_back(convert(row));
  }
  return entries;
}

void verify_references(const Mapping& mapping) {
  const auto within = [](const std::vector<std::uint32_t>& numbers, std::size_t count) {
    if (std::ranges::any_of(numbers, [&](std::uint32_t number) { return number >= count; })) {
      damaged_catalog("it refers to a class or table that it lacks");
    }
  };
  const std::size_t classes = mapping.classes.size();
  const std::size_t tables = mapping.tables.size();
  within({0}, std::min(classes, tables));
  for (const MappedClass& mapped : mapping.classes) {
    within({mapped.representative}, classes);
    within(mapped.parents, classes);
    within({mapped.table.value_or(0)}, tables);
  }
  for (const MappedProperty& mapped : mapping.properties) {
    for (const auto* list : {&mapped.declared.deduced, &mapped.declared.domain, &mapped.declared.restricted,
                             &mapped.entailed.subject_classes, &mapped.entailed.object_classes})
      within(*list, classes);
    within(mapped.homes, tables);
    within(mapped.entailed.subject_tables, tables);
    within({mapped.entailed.read_as.value_or(0)}, mapping.properties.size());
  }
  for (TableIndex index = 0; index < tables; ++index) {
    within(mapping.tables[index].classes, classes);
    within(mapping.tables[index].parents, index);
    within(mapping.tables[index].vacant, mapping.properties.size());
  }
  for (const TypeSet& type_set : mapping.type_sets) {
    within(type_set.classes(), classes);
    within({type_set.table}, tables);
  }
}

}  // namespace

void damaged_catalog(std::string_view what) {
  throw InternalError(fmt::format("the store's catalog is damaged: {}; restore it from a backup", what));
}

void require_known_format(const std::string& schema, std::int64_t format) {
  if (format <= store_format_version) return;
  throw ConflictError(
      fmt::format("the store in schema \"{}\" has format version {}, and this Roost reads versions up to {}: "
                  "upgrade Roost",
                  schema, format, store_format_version));
}

// Upgrade steps add columns only at the end of a catalog table, so the places read here hold in every format.
Catalog read_catalog(const CatalogSource& select, const std::string& schema) {
  Catalog catalog{.mapping = {.schema = schema}};
  Mapping& mapping = catalog.mapping;
  const CatalogTable store =
      select(mapping.sql("SELECT ({}), ({}), * FROM {schema}.roost_store",
                         fixed_statement(schema, "is_renamed"), fixed_statement(schema, "is_unsettled")));
  if (store.rows != 1) damaged_catalog("roost_store must have one row");
  CatalogRow row(store, 0);
  const bool is_renamed = row.boolean();
  const bool is_unsettled = row.boolean();
  catalog.format = static_cast<int>(row.integer());
  mapping.is_format_1 = catalog.format == 1;
  require_known_format(schema, catalog.format);
  if (is_renamed) {
    throw ConflictError(
        fmt::format("the schema \"{0}\" has been renamed, and the store's functions still use its old name: "
                    "run `roost upgrade "
                    "--schema {0}` as its owner",
                    schema));
  }
  row.integer();  // the generation
  catalog.phase = row.one_of<StorePhase>(phase_names);
  mapping.multi = row.one_of<MultiMode>(multi_mode_names);
  mapping.derived = row.boolean();
  mapping.settled = row.boolean();
  mapping.lazy = row.boolean();
  mapping.ontology_digest = row.text();
  mapping.type_id = row.integer();
  mapping.types_in_overflow = row.boolean();
  mapping.inference = row.one_of<Inference>(inference_names);
  mapping.same_as_id = row.integer();
  mapping.has_same_as = row.boolean();

  mapping.classes = read_entries(select, mapping.qualified("roost_class"), class_from);
  mapping.properties = read_entries(select, mapping.qualified("roost_property"), property_from);
  mapping.tables = read_entries(select, mapping.qualified("roost_table"), table_from);
  mapping.type_sets = read_entries(select, mapping.qualified("roost_type_set"), type_set_from);
  const CatalogTable prefixes = select(mapping.sql("SELECT name, iri FROM {schema}.roost_prefix"));
  for (int number = 0; number < prefixes.rows; ++number) {
    CatalogRow prefix(prefixes, number);
    mapping.prefixes.insert({prefix.text(), prefix.text()});
  }
  const CatalogTable indexes = select(mapping.sql(
      "SELECT *, {schema}.roost_index_is_readable(name, kind) FROM {schema}.roost_index ORDER BY name"));
  for (int number = 0; number < indexes.rows; ++number)
    mapping.indexes.push_back(index_from({indexes, number}));
  // What plain SQL has written in this transaction is marked only at its commit.
  for (ClassTable& table : mapping.tables) {
    if (is_unsettled) table.vacant.clear();
  }
  if (!mapping.is_format_1) {
    const std::string rights(select(fixed_statement(schema, "shortcut_rights")).cells.at(0).value_or("fff"));
    mapping.may_read_packed = mapping.has_packed_copy() && rights.at(0) == 't';
    mapping.may_read_counts = rights.at(1) == 't';
    mapping.has_extension = rights.at(2) == 't';
  }
  verify_references(mapping);
  derive_ancestors(mapping);
  derive_table_properties(mapping);
  return catalog;
}

}  // namespace roost

#include <fmt/format.h>

#include "core/sql/format.h"
#include "loader/check/checks.h"
#include "mapper/storage/rows/layout_checks.h"
#include "mapper/storage/rows/row_locations.h"
#include "mapper/storage/table_scans.h"
#include "mapper/storage/value_sql.h"

namespace roost {
namespace {

class ReferenceChecker {
 public:
  ReferenceChecker(Connection& connection, const Mapping& mapping)
      : connection_(connection), mapping_(mapping) {}

  Problems run() && {
    check_map();
    for (const Invariant& invariant : location_invariants(mapping_))
      expect_none(invariant.violation, invariant.offenders);
    for (TableIndex table = 0; table < mapping_.tables.size(); ++table) check_class_table(table);
    for (const MappedProperty& property : mapping_.properties) {
      if (property.in_side_table()) check_side_table(property);
    }
    for (const Invariant& invariant : shortcut_invariants(mapping_))
      expect_none(invariant.violation, invariant.offenders);
    check_overflow();
    check_inferred();
    check_repeats_between_places();
    return std::move(problems_);
  }

 private:
  // `offenders` selects one column that identifies each.
  void expect_none(const std::string& what, const Sql& offenders) {
    // Rolling back frees the locks, of which a store with many tables could run out.
    connection_.execute("SAVEPOINT one_check");
    const Rows rows =
        connection_.execute(format_sql("SELECT count(*), left(min(x::text), 200) FROM ({}) o(x)", offenders));
    connection_.execute("ROLLBACK TO one_check; RELEASE one_check");
    if (rows.integer(0, 0) > 0)
      problems_.push_back(fmt::format("{}: {}, such as {}", what, rows.integer(0, 0), rows.text(0, 1)));
  }

  Sql is_unmapped(const Sql& id, const Sql& also = "") const {
    return mapping_.sql(
        "{id} IS NOT NULL AND NOT EXISTS (SELECT FROM {schema}.map m WHERE m.id = {id}{also})", arg<"id">(id),
        arg<"also">(also));
  }

  Sql has_no_row(const Sql& id) const {
    return is_unmapped(id, " AND " + location_sql("m") + " IS NOT NULL");
  }

  void check_map() {
    expect_none("ids that are in map twice",
                mapping_.sql("SELECT id FROM {schema}.map GROUP BY id HAVING count(*) > 1"));
    expect_none("URIs that are in map twice",
                mapping_.sql("SELECT uri FROM {schema}.map GROUP BY uri HAVING count(*) > 1"));
    expect_none("classes and properties that map lacks or numbers differently",
                mapping_.sql("SELECT iri FROM (SELECT iri, id FROM {schema}.roost_class "
                             "UNION ALL SELECT iri, id FROM {schema}.roost_property) v WHERE {}",
                             is_unmapped("v.id", " AND m.uri = v.iri")));
  }

  void check_class_table(TableIndex index) {
    const ClassTable& table = mapping_.tables[index];
    const Sql rows = format_sql("SELECT r.uri FROM {} r", own_rows_sql(mapping_, index));
    if (!table.populated)
      return expect_none("rows in " + table.name + ", which the catalog takes to be empty", rows);
    expect_none(
        "rows of " + table.name + " with a type set of another table",
        rows +
            mapping_.sql(
                " WHERE type_set NOT IN (SELECT number FROM {schema}.roost_type_set WHERE table_number = {})",
                index));
    for (const TableScan& scan : scans_of_table(mapping_, index)) {
      for (const TableScan::Value& value : scan.values) {
        if (value.property->type != ValueType::resource) continue;
        expect_none(
            "rows of " + table.name + " whose " + value.property->column_name + " is an id that map lacks",
            format_sql("SELECT r.uri FROM {} WHERE {}", scan.from, is_unmapped(value.columns.value)));
      }
    }
  }

  void check_side_table(const MappedProperty& property) {
    const TableScan scan = scan_of_side_table(mapping_, property);
    const std::string& name = scan.table;
    const Sql rows = "SELECT 'id ' || r.id FROM " + scan.from;
    if (!property.populated)
      return expect_none("rows in " + name + ", which the catalog takes to be empty", rows);
    expect_none("rows of " + name + " whose subject has no row", rows + " WHERE " + has_no_row("r.id"));
    const ValueColumns& columns = scan.values.front().columns;
    if (property.type == ValueType::resource) {
      expect_none("rows of " + name + " whose value is an id that map lacks",
                  rows + " WHERE " + is_unmapped(columns.value));
    }
    expect_none("triples that are in " + name + " twice",
                format_sql("{} GROUP BY r.id, ROW({}) HAVING count(*) > 1", rows,
                           object_columns_sql(property, columns)));
  }

  void check_overflow() {
    const Sql rows = mapping_.sql("SELECT 'subject ' || r.subject FROM {schema}.overflow r");
    for (const std::string part : {"subject", "predicate", "object", "graph"}) {
      expect_none("rows of overflow whose " + part + " is an id that map lacks",
                  rows + " WHERE " + is_unmapped("r." + Identifier(part)));
    }
    expect_none("rows of overflow whose subject has no row",
                rows + " WHERE graph IS NULL AND " + has_no_row("r.subject"));
    expect_none(
        "rows of overflow that are neither a link nor a literal",
        rows + " WHERE (object IS NULL) = (lexical IS NULL) OR num_nonnulls(object, datatype, lang) > 1");
    expect_none(
        "statements that are in overflow twice",
        rows + " GROUP BY subject, predicate, object, graph, lexical, datatype, lang HAVING count(*) > 1");
    expect_none(
        "rows of overflow that queries would not look for there",
        rows + mapping_.sql(" WHERE graph IS NULL AND ("
                            "predicate IN (SELECT id FROM {schema}.roost_property WHERE NOT in_overflow) "
                            "OR predicate = {type} AND (NOT {has_types} OR object IN (SELECT id FROM "
                            "{schema}.roost_class)))",
                            arg<"type">(mapping_.type_id), arg<"has_types">(mapping_.types_in_overflow)));
  }

  void check_inferred() {
    const Sql rows = mapping_.sql("SELECT 'subject ' || r.subject FROM {schema}.roost_inferred r");
    if (mapping_.inference != Inference::on)
      return expect_none("inferred facts, though inference is off", rows);
    expect_none("inferred facts with an id that map lacks",
                format_sql("{} WHERE {} OR r.object > 0 AND {}", rows, is_unmapped("r.subject"),
                           is_unmapped("r.object")));
    expect_none("inferred facts that are stored twice",
                rows + " GROUP BY subject, predicate, object, lexical, datatype, lang HAVING count(*) > 1");
  }

  // Within a row, or between a table and overflow.
  void check_repeats_between_places() {
    std::vector<Literal> iris;
    for (const MappedProperty& property : mapping_.properties) {
      if (property.several_in_row() || (property.in_overflow && property.has_place()))
        iris.emplace_back(property.iri);
    }
    if (iris.empty()) return;
    expect_none("triples that are stored twice",
                mapping_.sql("SELECT subject || ' ' || predicate FROM {schema}.triples "
                             "WHERE graph IS NULL AND predicate IN ({}) "
                             "GROUP BY subject, predicate, object, datatype, lang HAVING count(*) > 1",
                             joined(iris, ", ")));
  }

  Connection& connection_;
  const Mapping& mapping_;
  Problems problems_;
};

}  // namespace

Problems check_references(Connection& connection, const Mapping& mapping) {
  return ReferenceChecker(connection, mapping).run();
}

}  // namespace roost

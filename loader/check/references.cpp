#include <fmt/format.h>

#include "core/pg/quoting.h"
#include "loader/check/checks.h"
#include "mapper/values/value_sql.h"

namespace roost {
namespace {

class ReferenceChecker {
 public:
  ReferenceChecker(Connection& connection, const Mapping& mapping)
      : connection_(connection),
        mapping_(mapping),
        map_(mapping.qualified("map")),
        overflow_(mapping.qualified("overflow")) {}

  Problems run() && {
    check_map();
    for (TableIndex table = 0; table < mapping_.tables.size(); ++table) check_class_table(table);
    for (const MappedProperty& property : mapping_.properties) {
      if (property.storage == Storage::side_table) check_side_table(property);
    }
    check_overflow();
    check_inferred();
    check_repeats_between_places();
    return std::move(problems_);
  }

 private:
  // `offenders` selects one column that identifies each.
  void expect_none(const std::string& what, const std::string& offenders) {
    // Rolling back frees the locks, of which a store with many tables could run out.
    connection_.execute("SAVEPOINT one_check");
    const Rows rows = connection_.execute(
        fmt::format("SELECT count(*), left(min(x::text), 200) FROM ({}) o(x)", offenders));
    connection_.execute("ROLLBACK TO one_check; RELEASE one_check");
    if (rows.integer(0, 0) > 0)
      problems_.push_back(fmt::format("{}: {}, such as {}", what, rows.integer(0, 0), rows.text(0, 1)));
  }

  std::string is_unmapped(const std::string& id, std::string_view also = "") const {
    return fmt::format("{0} IS NOT NULL AND NOT EXISTS (SELECT FROM {1} m WHERE m.id = {0}{2})", id, map_,
                       also);
  }

  void check_map() {
    expect_none("ids that are in map twice",
                fmt::format("SELECT id FROM {} GROUP BY id HAVING count(*) > 1", map_));
    expect_none("URIs that are in map twice",
                fmt::format("SELECT uri FROM {} GROUP BY uri HAVING count(*) > 1", map_));
    expect_none(
        "classes and properties that map lacks or numbers differently",
        fmt::format("SELECT iri FROM (SELECT iri, id FROM {} UNION ALL SELECT iri, id FROM {}) v WHERE {}",
                    mapping_.qualified("roost_class"), mapping_.qualified("roost_property"),
                    is_unmapped("v.id", " AND m.uri = v.iri")));
    expect_none(
        "resources whose table in map is no class table",
        fmt::format("SELECT uri FROM {} WHERE ct NOT IN (SELECT format('%I.%I', {}, name)::regclass FROM {})",
                    map_, quote_literal(mapping_.schema), mapping_.qualified("roost_table")));
    expect_none(
        "resources with more than one row",
        fmt::format("SELECT min(uri) FROM {} GROUP BY id HAVING count(*) > 1", mapping_.qualified("thing")));
    expect_none("resources that map places in a table that lacks their row",
                fmt::format("SELECT uri FROM {} m WHERE ct IS NOT NULL AND NOT EXISTS (SELECT FROM {} WHERE "
                            "id = m.id AND tableoid = m.ct)",
                            map_, mapping_.qualified("thing")));
  }

  void check_class_table(TableIndex index) {
    const ClassTable& table = mapping_.tables[index];
    const std::string rows = fmt::format("SELECT r.uri FROM ONLY {} r", mapping_.qualified(table.name));
    if (!table.populated)
      return expect_none("rows in " + table.name + ", which the catalog takes to be empty", rows);
    expect_none("rows of " + table.name + " that map lacks, or places elsewhere",
                rows + " WHERE " + is_unmapped("r.id", " AND m.uri = r.uri AND m.ct = r.tableoid"));
    expect_none("rows of " + table.name + " with a type set of another table",
                fmt::format("{} WHERE type_set NOT IN (SELECT number FROM {} WHERE table_number = {})", rows,
                            mapping_.qualified("roost_type_set"), index));
    for (const PropertyIndex column : table.properties) {
      const MappedProperty& property = mapping_.properties[column];
      if (property.type != ValueType::resource) continue;
      const UnnestedValues elements = unnest_values(property, "r", "e");
      expect_none(
          fmt::format("rows of {} whose {} is an id that map lacks", table.name, property.column_name),
          property.storage == Storage::array
              ? fmt::format("{}, {} WHERE {}", rows, elements.from_item, is_unmapped(elements.columns.value))
              : fmt::format("{} WHERE {}", rows, is_unmapped(value_columns(property, "r").value)));
    }
  }

  void check_side_table(const MappedProperty& property) {
    const std::string& name = property.table_name;
    const std::string rows = fmt::format("SELECT 'id ' || r.id FROM {} r", mapping_.qualified(name));
    if (!property.populated)
      return expect_none("rows in " + name + ", which the catalog takes to be empty", rows);
    expect_none("rows of " + name + " whose subject has no row",
                rows + " WHERE " + is_unmapped("r.id", " AND m.ct IS NOT NULL"));
    const ValueColumns columns = value_columns(property, "r");
    std::string term = columns.value;
    if (property.type == ValueType::resource) {
      expect_none("rows of " + name + " whose value is an id that map lacks",
                  rows + " WHERE " + is_unmapped(columns.value));
    } else {
      term = fmt::format("ROW({}, {}, {})", lexical_sql(property, columns), datatype_sql(property, columns),
                         language_sql(columns));
    }
    expect_none("triples that are in " + name + " twice",
                fmt::format("{} GROUP BY r.id, {} HAVING count(*) > 1", rows, term));
  }

  void check_overflow() {
    const std::string rows = fmt::format("SELECT 'subject ' || r.subject FROM {} r", overflow_);
    for (const std::string part : {"subject", "predicate", "object", "graph"}) {
      expect_none("rows of overflow whose " + part + " is an id that map lacks",
                  rows + " WHERE " + is_unmapped("r." + part));
    }
    expect_none("rows of overflow whose subject has no row",
                rows + " WHERE graph IS NULL AND " + is_unmapped("r.subject", " AND m.ct IS NOT NULL"));
    expect_none(
        "rows of overflow that are neither a link nor a literal",
        rows + " WHERE (object IS NULL) = (lexical IS NULL) OR num_nonnulls(object, datatype, lang) > 1");
    expect_none(
        "statements that are in overflow twice",
        rows + " GROUP BY subject, predicate, object, graph, lexical, datatype, lang HAVING count(*) > 1");
    expect_none(
        "rows of overflow that queries would not look for there",
        fmt::format("{} WHERE graph IS NULL AND (predicate IN (SELECT id FROM {} WHERE NOT in_overflow) "
                    "OR predicate = {} AND (NOT {} OR object IN (SELECT id FROM {})))",
                    rows, mapping_.qualified("roost_property"), mapping_.type_id, mapping_.types_in_overflow,
                    mapping_.qualified("roost_class")));
  }

  void check_inferred() {
    const std::string rows =
        fmt::format("SELECT 'subject ' || r.subject FROM {} r", mapping_.qualified("roost_inferred"));
    if (mapping_.inference != Inference::on)
      return expect_none("inferred facts, though inference is off", rows);
    expect_none("inferred facts with an id that map lacks",
                fmt::format("{} WHERE {} OR r.object > 0 AND {}", rows, is_unmapped("r.subject"),
                            is_unmapped("r.object")));
    expect_none("inferred facts that are stored twice",
                rows + " GROUP BY subject, predicate, object, lexical, datatype, lang HAVING count(*) > 1");
    expect_none(
        "inferred facts that queries would not look for",
        fmt::format("{} JOIN {} p ON p.id = r.predicate JOIN {} m ON m.id = r.subject "
                    "LEFT JOIN {} t ON format('%I.%I', {}, t.name)::regclass = m.ct "
                    "WHERE NOT CASE WHEN r.object IS NULL THEN p.inferred_literals ELSE p.inferred_links END "
                    "OR t.number IS NOT NULL AND t.number <> ALL (p.inferred_subject_tables)",
                    rows, mapping_.qualified("roost_property"), map_, mapping_.qualified("roost_table"),
                    quote_literal(mapping_.schema)));
  }

  // Within an array, or between a table and overflow.
  void check_repeats_between_places() {
    std::vector<std::string> iris;
    for (const MappedProperty& property : mapping_.properties) {
      if (property.storage == Storage::array || (property.in_overflow && property.storage != Storage::none))
        iris.push_back(quote_literal(property.iri));
    }
    if (iris.empty()) return;
    expect_none(
        "triples that are stored twice",
        fmt::format("SELECT subject || ' ' || predicate FROM {} WHERE graph IS NULL AND predicate IN ({}) "
                    "GROUP BY subject, predicate, object, datatype, lang HAVING count(*) > 1",
                    mapping_.qualified("triples"), fmt::join(iris, ", ")));
  }

  Connection& connection_;
  const Mapping& mapping_;
  std::string map_;
  std::string overflow_;
  Problems problems_;
};

}  // namespace

Problems check_references(Connection& connection, const Mapping& mapping) {
  return ReferenceChecker(connection, mapping).run();
}

}  // namespace roost

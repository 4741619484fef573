// What repeats the tables shows a role neither more nor less than they do.
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/packed_copy.h"

namespace roost {
namespace {

// A query may read a table through any above it, whose grants and policies then count.
std::vector<Literal> marked_tables_and_above(const Mapping& mapping, bool ClassTable::*mark) {
  std::vector<bool> counts(mapping.tables.size());
  std::vector<Literal> names;
  for (std::size_t index = mapping.tables.size(); index-- > 0;) {
    const ClassTable& table = mapping.tables[index];
    if (!(table.*mark) && !counts[index]) continue;
    for (const TableIndex parent : table.parents) counts[parent] = true;
    names.emplace_back(mapping.qualified(table.name).text());
  }
  return names;
}

Sql sees_all_sql(const Sql& summary, const std::vector<Literal>& tables) {
  return format_sql(
      "BEGIN\n"
      "  IF current_setting('is_superuser') = 'on' AND current_user = session_user THEN RETURN true; END "
      "IF;\n"
      "  RETURN has_table_privilege({}::regclass, 'SELECT') AND NOT EXISTS (\n"
      "    SELECT FROM unnest(ARRAY[{}]::regclass[]) t\n"
      "    WHERE NOT has_table_privilege(t, 'SELECT') OR row_security_active(t));\n",
      Literal(summary.text()), joined(tables, ", "));
}

Dependent rights_function(const Mapping& mapping, const std::string& name, const Sql& parallel,
                          const Sql& body) {
  return {.key = name,
          .create = format_sql("CREATE OR REPLACE FUNCTION {}() RETURNS boolean LANGUAGE plpgsql STABLE "
                               "PARALLEL {} SET search_path = pg_catalog, pg_temp AS {}",
                               mapping.qualified(name), parallel, Literal(body.text()))};
}

}  // namespace

// It is there even without a copy, so that statements which call it outlast one.
Dependent may_read_packed_function(const Mapping& mapping) {
  return rights_function(mapping, "roost_may_read_packed", "SAFE",
                         mapping.has_packed_copy()
                             ? sees_all_sql(mapping.qualified(packed_table),
                                            marked_tables_and_above(mapping, &ClassTable::packed)) +
                                   "END"
                             : "BEGIN RETURN false; END");
}

Dependent may_read_counts_function(const Mapping& mapping) {
  const Sql counts = mapping.qualified("roost_count");
  std::vector<Literal> tables = marked_tables_and_above(mapping, &ClassTable::populated);
  for (const MappedProperty& property : mapping.properties) {
    if (property.populated) tables.emplace_back(mapping.qualified(property.table_name).text());
  }
  tables.emplace_back(counts.text());  // a policy may hide its rows too
  // A store that has lost a table must still open, so that `roost check` can say so.
  return rights_function(
      mapping, "roost_may_read_counts", "UNSAFE",
      sees_all_sql(counts, tables) + "EXCEPTION WHEN undefined_table THEN RETURN false;\nEND");
}

}  // namespace roost

// Keeps the packed copy equal to its tables, whoever writes, and shows it to no one who may not see them.
#include <set>

#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/packed_copy.h"

namespace roost {
namespace {

// A query may read a table through any above it, whose grants and policies then count.
std::vector<Literal> tables_behind_copy(const Mapping& mapping) {
  std::vector<bool> counts(mapping.tables.size());
  std::vector<Literal> names;
  for (std::size_t index = mapping.tables.size(); index-- > 0;) {
    const ClassTable& table = mapping.tables[index];
    if (!table.packed && !counts[index]) continue;
    for (const TableIndex parent : table.parents) counts[parent] = true;
    names.emplace_back(mapping.qualified(table.name).text());
  }
  return names;
}

// It is there even without a copy, so that statements which call it outlast one.
Dependent may_read_function(const Mapping& mapping) {
  Sql body = "BEGIN RETURN false; END";
  if (mapping.has_packed_copy()) {
    body = format_sql(
        "BEGIN\n"
        "  IF current_setting('is_superuser') = 'on' AND current_user = session_user THEN RETURN true; END "
        "IF;\n"
        "  RETURN has_table_privilege({}::regclass, 'SELECT') AND NOT EXISTS (\n"
        "    SELECT FROM unnest(ARRAY[{}]::regclass[]) t\n"
        "    WHERE NOT has_table_privilege(t, 'SELECT') OR row_security_active(t));\nEND",
        Literal(mapping.qualified(packed_table).text()), joined(tables_behind_copy(mapping), ", "));
  }
  return {.key = "roost_may_read_packed",
          .create =
              mapping.sql("CREATE OR REPLACE FUNCTION {schema}.roost_may_read_packed() RETURNS boolean "
                          "LANGUAGE plpgsql STABLE PARALLEL SAFE SET search_path = pg_catalog, pg_temp AS {}",
                          Literal(body.text()))};
}

Dependent policy(const Mapping& mapping) {
  const Sql copy = mapping.qualified(packed_table);
  const Sql drop = "DROP POLICY IF EXISTS roost_as_tables ON " + copy;
  return {.key = "roost_packed policy",
          .create = drop + mapping.sql(";\nALTER TABLE {copy} ENABLE ROW LEVEL SECURITY;\n"
                                       "CREATE POLICY roost_as_tables ON {copy} FOR SELECT "
                                       "USING ((SELECT {schema}.roost_require_right_to_packed()))",
                                       arg<"copy">(copy)),
          .release = drop};
}

Dependent trigger(const Mapping& mapping, const std::string& table, const std::string& name,
                  const Sql& events, const Sql& action) {
  const Sql target = mapping.qualified(table);
  return {.key = table + " " + name,
          .create = format_sql("CREATE OR REPLACE TRIGGER {name} {events} ON {target} {action}",
                               arg<"name">(Identifier(name)), arg<"events">(events), arg<"target">(target),
                               arg<"action">(action)),
          .release = format_sql("DROP TRIGGER IF EXISTS {} ON {}", Identifier(name), target)};
}

Dependent guard(const Mapping& mapping) {
  return trigger(
      mapping, packed_table, "roost_guard", "BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE",
      mapping.sql("WHEN (pg_trigger_depth() = 0 AND current_setting('roost.writer', true) IS DISTINCT "
                  "FROM 'on') EXECUTE FUNCTION {schema}.roost_refuse_write_to_packed()"));
}

// A row is missing from the copy if the snapshot is older than the copy, for which the lock fails. Otherwise
// the copy is damaged, which is no reason to fail.
Dependent copying_function(const Mapping& mapping, const std::string& name,
                           const std::vector<Identifier>& columns) {
  const Sql body = mapping.sql(
      "#variable_conflict use_column\n"
      "BEGIN\n"
      "  IF TG_OP = 'INSERT' THEN\n"
      "    INSERT INTO {copy} ({columns}) SELECT {columns} FROM new_rows;\n"
      "    RETURN NULL;\n"
      "  ELSIF TG_OP = 'UPDATE' THEN\n"
      "    UPDATE {copy} SET ({columns}) = ROW(NEW.{values}) WHERE id = OLD.id;\n"
      "  ELSE\n"
      "    DELETE FROM {copy} WHERE id = OLD.id;\n"
      "  END IF;\n"
      "  IF NOT FOUND THEN PERFORM FROM {schema}.roost_store FOR SHARE; END IF;\n"
      "  RETURN NULL;\n"
      "END",
      arg<"copy">(mapping.qualified(packed_table)), arg<"columns">(joined(columns, ", ")),
      arg<"values">(joined(columns, ", NEW.")));
  const Sql function = mapping.qualified(name);
  return {.key = name,
          .create = format_sql(
              "CREATE OR REPLACE FUNCTION {function}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER "
              "SET search_path = pg_catalog, pg_temp SET enable_seqscan = off SET jit = off "
              "SET plan_cache_mode = force_generic_plan AS {body};\n"
              "REVOKE EXECUTE ON FUNCTION {function} FROM public",
              arg<"function">(function), arg<"body">(Literal(body.text()))),
          .release = format_sql("DROP FUNCTION IF EXISTS {} CASCADE", function)};
}

}  // namespace

std::vector<Dependent> packed_copy_code(const Mapping& mapping) {
  std::vector<Dependent> code = {may_read_function(mapping)};
  if (!mapping.has_packed_copy()) return code;
  code.push_back(policy(mapping));
  code.push_back(guard(mapping));
  std::set<std::string> functions;  // tables with the same columns share one
  for (const ClassTable& table : mapping.tables) {
    if (!table.is_copied()) continue;
    const std::vector<Identifier> columns = copied_columns(mapping, table);
    const std::string function = "roost_pack_" + name_hash(joined(columns, ",").text());
    if (functions.insert(function).second) code.push_back(copying_function(mapping, function, columns));
    const Sql call = format_sql("EXECUTE FUNCTION {}()", mapping.qualified(function));
    // An INSERT names the table itself. Other statements may name a parent, and then fire only row triggers.
    code.push_back(trigger(mapping, table.name, "roost_pack_new", "AFTER INSERT",
                           "REFERENCING NEW TABLE AS new_rows " + call));
    code.push_back(
        trigger(mapping, table.name, "roost_pack_change", "AFTER UPDATE OR DELETE", "FOR EACH ROW " + call));
  }
  return code;
}

}  // namespace roost

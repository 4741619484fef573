// Keeps the packed copy equal to its tables, whoever writes, and shows it to no one who may not see them.
#include <set>

#include "mapper/planning/names.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/packed_copy.h"

namespace roost {
namespace {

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

Dependent guard(const Mapping& mapping) {
  return plain_trigger(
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
  std::vector<Dependent> code = {may_read_packed_function(mapping)};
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
    code.push_back(plain_trigger(mapping, table.name, "roost_pack_new", "AFTER INSERT",
                                 "REFERENCING NEW TABLE AS new_rows " + call));
    code.push_back(plain_trigger(mapping, table.name, "roost_pack_change", "AFTER UPDATE OR DELETE",
                                 "FOR EACH ROW " + call));
  }
  return code;
}

}  // namespace roost

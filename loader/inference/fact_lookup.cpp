#include "loader/inference/fact_lookup.h"

#include "mapper/storage/row_addresses.h"

namespace roost {
namespace {

Sql range_sql(const Sql& table, const Sql& columns, const Sql& values) {
  return format_sql(
      "{rows} WHERE ({columns}) >= ({values}) AND ({columns}) <= ({values}) ORDER BY {columns} OFFSET 0",
      arg<"rows">(addressed_rows_sql(table, "")), arg<"columns">(columns), arg<"values">(values));
}

}  // namespace

Sql facts_by_subject_sql(const Sql& table, const Sql& subject, const Sql& predicate) {
  return range_sql(table, "r.subject, r.predicate", subject + ", " + predicate);
}

Sql facts_by_object_sql(const Sql& table, const Sql& object, const Sql& predicate) {
  return range_sql(table, "r.object, r.predicate", object + ", " + predicate);
}

// Before PostgreSQL 18, an upper bound on the whole row would not end the scan before the subject's last
// fact.
Sql nearest_link_sql(const Sql& table, const Sql& subject, const Sql& predicate, const Sql& object) {
  return format_sql(
      "{rows} WHERE (r.subject, r.predicate, r.object) >= ({subject}, {predicate}, {object}) AND r.subject "
      "<= "
      "{subject} ORDER BY r.subject, r.predicate, r.object LIMIT 1",
      arg<"rows">(addressed_rows_sql(table, "")), arg<"subject">(subject), arg<"predicate">(predicate),
      arg<"object">(object));
}

}  // namespace roost

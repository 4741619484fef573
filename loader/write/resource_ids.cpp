#include "loader/write/resource_ids.h"

#include <algorithm>

#include "core/sql/array_text.h"
#include "mapper/catalog/scripts.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

// Of each URI in $1: its place `u.n`, and its `m.id` or NULL. OFFSET 0 keeps this a probe for each; as a
// join, it could scan all of `map` for every batch.
Sql probes_sql(const std::string& schema) {
  return format_sql(
      "unnest($1::text[]) WITH ORDINALITY u(uri, n) "
      "LEFT JOIN LATERAL (SELECT id FROM {schema}.map WHERE uri = u.uri OFFSET 0) m ON true",
      arg<"schema">(Identifier(schema)));
}

}  // namespace

std::vector<ResourceId> find_resources(Connection& connection, const std::string& schema,
                                       const std::vector<std::string_view>& uris) {
  const Rows rows = connection.execute(
      format_sql("SELECT u.n, m.id FROM {} WHERE m.id IS NOT NULL", probes_sql(schema)), {text_array(uris)});
  std::vector<ResourceId> ids(uris.size());
  for (int row = 0; row < rows.size(); ++row) ids[rows.integer(row, 0) - 1] = rows.integer(row, 1);
  return ids;
}

void enqueue_resolving(Connection& connection, const Mapping& mapping,
                       const std::vector<std::string_view>& uris, bool creates, ResolvedResources& resolved) {
  const Sql new_id = creates ? format_sql("CASE WHEN m.id IS NULL THEN nextval({}) END",
                                          Literal(mapping.qualified("roost_id").text()))
                             : "NULL";
  connection.enqueue(format_sql("SELECT u.n, m.id, {} FROM {}", new_id, probes_sql(mapping.schema)),
                     {text_array(uris)}, [&uris, &resolved](const Rows& rows) {
                       resolved = {std::vector<ResourceId>(uris.size())};
                       for (int row = 0; row < rows.size(); ++row) {
                         const std::size_t at = rows.integer(row, 0) - 1;
                         const bool is_new = !rows.is_null(row, 2);
                         resolved.ids[at] = rows.integer(row, is_new ? 2 : 1);
                         if (is_new) resolved.created.push_back({resolved.ids[at], std::string(uris[at])});
                       }
                       std::ranges::sort(resolved.created, {}, &NewResource::id);
                     });
}

ResolvedResources find_or_number_resources(Connection& connection, const Mapping& mapping,
                                           const std::vector<std::string_view>& uris) {
  std::vector<std::string_view> distinct = uris;
  sort_unique(distinct);
  ResolvedResources resolved;
  enqueue_resolving(connection, mapping, distinct, true, resolved);
  connection.flush();
  std::vector<ResourceId> ids;
  ids.reserve(uris.size());
  for (const std::string_view uri : uris)
    ids.push_back(resolved.ids[std::ranges::lower_bound(distinct, uri) - distinct.begin()]);
  return {std::move(ids), std::move(resolved.created)};
}

ResourceId IdSupply::next() {
  if (runs_.empty()) {
    // What is left at the end is a gap in the ids, so it is at most a small part of those used.
    const std::int64_t wanted = std::clamp<std::int64_t>(given_ / 8, 16, 20'000);
    const Rows rows = connection_.execute(fixed_statement(schema_, "reserve_ids"), {std::to_string(wanted)});
    for (int row = 0; row < rows.size(); ++row)
      runs_.emplace_back(rows.integer(row, 0), rows.integer(row, 1));
  }
  ++given_;
  const ResourceId id = runs_.front().first++;
  if (id == runs_.front().second) runs_.pop_front();
  return id;
}

ResourceId highest_resource_id(Connection& connection, const Mapping& mapping) {
  return connection.execute_prepared(mapping.sql("SELECT max(id) FROM {schema}.map")).integer(0, 0);
}

void catch_up_ids(Connection& connection, const Mapping& mapping) {
  connection.execute(mapping.sql("SELECT {schema}.roost_catch_up_ids()"));
}

}  // namespace roost

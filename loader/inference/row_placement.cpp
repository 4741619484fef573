#include "loader/inference/row_placement.h"

#include <set>
#include <sstream>

#include "core/sql/array_text.h"
#include "loader/rows/placement.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/rows/row_locations.h"

namespace roost {
namespace {

void add_class(Holder& holder, ResourceId id) {
  pack_value(holder.values, {.predicate = member_of_class, .object = id});
}

void merge_classes(WriteTransaction& writer, const std::vector<Holder>& holders, RowCounts& rows_written) {
  Merger merger(writer, nullptr);
  merger.reclassify(holders);
  for (const auto& [table, count] : merger.rows_written()) rows_written[table] += count;
}

// Copies the mapping only if it must change, which it seldom must.
class Marks {
 public:
  explicit Marks(WriteTransaction& writer) : writer_(writer) {}

  void add_kind(const FactKind& kind) {
    const std::optional<PropertyIndex> index = property(kind.predicate);
    const auto flag = kind.is_literal ? &Entailment::has_literals : &Entailment::has_links;
    if (index && !(writer_.mapping().properties[*index].entailed.*flag))
      next().properties[*index].entailed.*flag = true;
  }

  // A subject without a row gets one in `thing` by any value, of which inference may not hear.
  void add_subject(ResourceId predicate, std::int64_t location) {
    const std::optional<PropertyIndex> index = property(predicate);
    const TableIndex table = writer_.placement().locations.table_at(location).value_or(thing_table);
    if (index && !has(writer_.mapping().properties[*index].entailed.subject_tables, table))
      insert_sorted(next().properties[*index].entailed.subject_tables, table);
  }

  std::optional<PropertyIndex> property(ResourceId id) {
    return writer_.placement().index.property({.predicate = id});
  }

  void apply(const RuleProgram& program) {
    if (program.mapping().has_same_as && !writer_.mapping().has_same_as) next().has_same_as = true;
    if (!next_) return;
    writer_.plan_freely();
    writer_.change_mapping(std::move(*next_));
  }

 private:
  Mapping& next() { return next_ ? *next_ : next_.emplace(writer_.mapping()); }

  WriteTransaction& writer_;
  std::optional<Mapping> next_;
};

// The predicates $2 with the locations of the subjects $1, and where $2 is 0, each predicate that the subject
// has. It skips from one to the next in the index, since a subject may have very many facts.
Sql subject_locations_sql(const Mapping& mapping) {
  return mapping.sql(
      "WITH RECURSIVE given(id, predicate) AS (SELECT * FROM unnest($1::bigint[], $2::bigint[])),\n"
      "held(id, predicate) AS (SELECT * FROM given WHERE predicate = 0 UNION ALL SELECT h.id, n.predicate "
      "FROM held h, LATERAL (SELECT subject, predicate FROM {schema}.roost_inferred WHERE (subject, "
      "predicate) > "
      "(h.id, h.predicate) ORDER BY subject, predicate LIMIT 1) n WHERE n.subject = h.id)\n"
      "SELECT DISTINCT f.predicate, (SELECT {} FROM {schema}.map m WHERE m.id = f.id) "
      "FROM (TABLE given UNION ALL TABLE held) f WHERE f.predicate <> 0",
      location_sql("m"));
}

}  // namespace

void reclassify_rows(WriteTransaction& writer, RuleRunner& runner, const std::vector<ResourceId>& subjects,
                     RowCounts& rows_written) {
  if (subjects.empty()) return;
  Facts memberships;
  runner.find_memberships(subjects, memberships);
  runner.flush();
  std::vector<Holder> holders;
  holders.reserve(subjects.size());
  for (const ResourceId subject : subjects) holders.push_back({subject});
  for (const Fact& fact : memberships) {
    if (fact.object > 0)
      add_class(*std::ranges::lower_bound(holders, fact.subject, {}, &Holder::id), fact.object);
  }
  merge_classes(writer, holders, rows_written);
}

void reclassify_all_rows(WriteTransaction& writer, InferredClasses classes, RowCounts& rows_written) {
  Connection& connection = writer.connection();
  writer.plan_freely();
  connection.execute(writer.mapping().sql(
      "DECLARE roost_classes CURSOR FOR SELECT subject, string_agg(object::text, ' ') FROM "
      "{schema}.roost_inferred WHERE predicate = {} AND object > 0 GROUP BY subject ORDER BY subject",
      member_of_class));
  for (;;) {
    const Rows rows = connection.execute("FETCH 50000 FROM roost_classes");
    if (rows.size() == 0) break;
    std::vector<Holder> holders;
    for (int row = 0; row < rows.size(); ++row) {
      holders.push_back({rows.integer(row, 0)});
      if (classes == InferredClasses::dropped) continue;
      std::istringstream ids{std::string(rows.text(row, 1))};
      for (ResourceId id = 0; ids >> id;) add_class(holders.back(), id);
    }
    merge_classes(writer, holders, rows_written);
  }
  connection.execute("CLOSE roost_classes");
}

void mark_inferred_facts(WriteTransaction& writer, RuleRunner& runner, const Facts& gained,
                         const std::vector<ResourceId>& moved) {
  Marks marks(writer);
  std::set<std::pair<ResourceId, ResourceId>> wanted;
  for (const Fact& fact : gained) {
    if (!marks.property(fact.predicate)) continue;
    marks.add_kind(fact.kind());
    wanted.emplace(fact.subject, fact.predicate);
  }
  if (runner.program().concludes_values()) {
    for (const ResourceId subject : moved) wanted.emplace(subject, 0);
  }
  if (!wanted.empty()) {
    std::array<std::vector<ResourceId>, 2> columns;
    for (const auto& [subject, predicate] : wanted) {
      columns[0].push_back(subject);
      columns[1].push_back(predicate);
    }
    runner.run(subject_locations_sql(writer.mapping()), JoinMethod::probe,
               {number_array(columns[0]), number_array(columns[1])}, [&](const Rows& rows) {
                 for (int row = 0; row < rows.size(); ++row)
                   marks.add_subject(rows.integer(row, 0), rows.integer(row, 1));
               });
    runner.flush();
  }
  marks.apply(runner.program());
}

void mark_all_inferred_facts(WriteTransaction& writer, RuleRunner& runner) {
  Marks marks(writer);
  runner.run(
      writer.mapping().sql("SET LOCAL enable_sort = off; SELECT DISTINCT i.predicate, i.object IS NULL, {} "
                           "FROM {schema}.roost_inferred i JOIN {schema}.map m ON m.id = i.subject "
                           "WHERE i.predicate <> {}",
                           location_sql("m"), member_of_class),
      JoinMethod::hash, {}, [&](const Rows& rows) {
        for (int row = 0; row < rows.size(); ++row) {
          marks.add_kind({rows.integer(row, 0), rows.boolean(row, 1)});
          marks.add_subject(rows.integer(row, 0), rows.integer(row, 2));
        }
      });
  writer.connection().execute("SET LOCAL enable_sort TO DEFAULT");
  marks.apply(runner.program());
}

}  // namespace roost

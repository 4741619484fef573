#include "loader/inference/materialization.h"

#include "core/sql/format.h"
#include "loader/inference/row_placement.h"
#include "loader/inference/saturation.h"
#include "loader/write/indexing.h"
#include "loader/write/row_changes.h"
#include "loader/write/shortcuts.h"
#include "mapper/catalog/stored_rules.h"
#include "mapper/rules/ontology_rules.h"

namespace roost {
namespace {

std::vector<ResourceId> find_or_add_resources(WriteTransaction& writer,
                                              const std::vector<std::string_view>& iris) {
  ResolvedResources resolved = find_or_number_resources(writer.connection(), writer.mapping(), iris);
  RowChanges changes(writer.placement());
  for (const NewResource& resource : resolved.created) changes.add_resource(resource.id, resource.uri);
  RowCounts unused;
  changes.apply(writer.connection(), unused);
  return std::move(resolved.ids);
}

std::uint64_t count_asserted_links(WriteTransaction& writer, PropertyIndex index) {
  const Mapping& mapping = writer.mapping();
  const std::vector<FactSource> sources =
      FactSources(mapping).stored({mapping.properties[index].id, variable_slot(0), variable_slot(1)}, {});
  if (sources.empty()) return 0;
  return writer.connection()
      .execute(format_sql("SELECT count(*) FROM ({}) f", facts_sql(sources)))
      .integer(0, 0);
}

}  // namespace

void infer_everything(StoreWriter& writer, Progress& progress) {
  progress.begin_phase("infer", 0);
  writer.outdate_indexes();
  Connection& connection = writer.connection();
  Mapping mapping = with_inference(writer.mapping(), Inference::on);
  std::vector<Rule> rules = compile_rules(
      read_terminology(read_stored_ontology(connection, mapping)), mapping,
      {.resolve =
           [&](const std::vector<std::string_view>& iris) { return find_or_add_resources(writer, iris); },
       .count_links = [&](PropertyIndex index) { return count_asserted_links(writer, index); }});
  save_rules(connection, mapping, rules);
  writer.change_mapping(std::move(mapping));  // first, so that its triggers keep plain SQL from interfering

  FactCodec codec;
  RuleRunner runner(writer, std::make_shared<RuleProgram>(writer.mapping(), std::move(rules)), codec);
  saturate(runner, [&] { create_missing_indexes(connection, writer.mapping()); });
  // One more, since the planner takes a table that was never analysed to hold ten pages.
  RowCounts rows_written = {{"roost_inferred", runner.rows_added() + 1}};
  reclassify_all_rows(writer, InferredClasses::shown, rows_written);
  mark_all_inferred_facts(writer, runner);
  renew_packing(writer);
  analyze_grown_tables(connection, writer.mapping(), rows_written);
}

void remove_inferred_facts(StoreWriter& writer) {
  writer.outdate_indexes();
  writer.lock_out_readers();
  RowCounts rows_written;
  reclassify_all_rows(writer, InferredClasses::dropped, rows_written);
  // Not TRUNCATE, after which a dump that began earlier would find them empty.
  writer.connection().execute(
      writer.mapping().sql("DELETE FROM {schema}.roost_inferred; DELETE FROM {schema}.roost_rule"));
  writer.change_mapping(with_inference(writer.mapping(), Inference::off));
  analyze_grown_tables(writer.connection(), writer.mapping(), rows_written);
}

}  // namespace roost

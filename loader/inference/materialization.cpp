#include "loader/inference/materialization.h"

#include "core/sql/format.h"
#include "loader/inference/reasoner.h"
#include "loader/inference/row_placement.h"
#include "loader/write/index_refresh.h"
#include "loader/write/indexing.h"
#include "loader/write/row_changes.h"
#include "mapper/catalog/stored_rules.h"
#include "mapper/rules/ontology_rules.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

constexpr std::size_t max_unsent_bytes = std::size_t{4} << 20U;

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

// Brings rows and mapping in line with what the logs say has come and gone, and drops the logs.
void show_in_tables(WriteTransaction& writer, const Reasoner& reasoner, const FactLog& found,
                    const FactLog* gone, RowCounts& rows_written) {
  const Sql is_class = format_sql("predicate = {} AND object > 0", member_of_class);
  Sql touched = "SELECT subject FROM " + found.table();
  Sql reclassified = format_sql("{} WHERE round > 0 AND {}", touched, is_class);
  if (gone != nullptr) {
    touched += " UNION ALL SELECT subject FROM " + gone->table();
    reclassified += format_sql(" UNION ALL SELECT subject FROM {} WHERE {}", gone->table(), is_class);
  }
  const JoinMethod method =
      reasoner.method_for(found.all().count() + (gone != nullptr ? gone->all().count() : 0));
  reclassify_rows(writer, reclassified, method, rows_written);

  Mapping mapping = writer.mapping();
  mapping.has_same_as = reasoner.has_same_as();
  mark_inferred_facts(writer, mapping, touched, method);
  writer.change_mapping(std::move(mapping));
  rows_written["roost_inferred"] += reasoner.added();
  Sql facts = format_sql("SELECT subject, predicate, object FROM {} WHERE rule IS NOT NULL", found.table());
  if (gone != nullptr)
    facts += format_sql(" UNION ALL SELECT subject, predicate, object FROM {} WHERE rule IS NOT NULL",
                        gone->table());
  refresh_indexes(writer, facts);
  found.drop();
  if (gone != nullptr) gone->drop();
}

FactLog log_of_found_facts(WriteTransaction& writer) {
  return {writer.connection(), writer.mapping(), "roost_found", FactLog::Indexes::by_round};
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

  const FactLog found = log_of_found_facts(writer);
  Reasoner reasoner(writer, std::move(rules));
  reasoner.apply_all_rules(found);
  create_missing_indexes(
      writer.connection(),
      writer.mapping());  // only now, since the first round finds most and looks nothing up
  reasoner.propagate(found, 1);
  RowCounts rows_written;
  show_in_tables(writer, reasoner, found, nullptr, rows_written);
  ++rows_written["roost_inferred"];  // the planner takes a table that was never analysed to hold ten pages
  analyze_grown_tables(writer.connection(), writer.mapping(), rows_written);
}

void remove_inferred_facts(StoreWriter& writer) {
  writer.outdate_indexes();
  writer.lock_out_readers();
  const FactLog gone = log_of_found_facts(writer);
  writer.connection().execute(writer.mapping().sql(
      "INSERT INTO {table} SELECT 1, * FROM {schema}.roost_inferred WHERE predicate = {member_of_class} AND "
      "object > 0; TRUNCATE {schema}.roost_inferred, {schema}.roost_rule",
      arg<"table">(gone.table()), arg<"member_of_class">(member_of_class)));
  writer.change_mapping(with_inference(writer.mapping(), Inference::off));
  RowCounts rows_written;
  reclassify_rows(writer, "SELECT subject FROM " + gone.table(), JoinMethod::hash, rows_written);
  gone.drop();
  analyze_grown_tables(writer.connection(), writer.mapping(), rows_written);
}

std::unique_ptr<ChangeListener> keep_inference_true(WriteTransaction& writer) {
  return writer.mapping().inference == Inference::on ? std::make_unique<InferenceUpdate>(writer) : nullptr;
}

InferenceUpdate::InferenceUpdate(WriteTransaction& writer)
    : writer_(writer),
      tags_(writer.tags()),
      index_(writer.mapping()),
      rules_(read_rules(writer.connection(), writer.mapping())),
      predicates_in_rules_{writer.mapping().same_as_id} {
  for (const Rule& rule : rules_) {
    predicates_in_rules_.insert(rule.head.predicate);
    for (const Atom& atom : rule.body) predicates_in_rules_.insert(atom.predicate);
  }
}

void InferenceUpdate::note(ResourceId subject, std::span<const Value> values,
                           std::span<const Value> removed) {
  removes_ = removes_ || !removed.empty();
  for (const Value& value : removed) note(subject, value);
  for (const Value& value : values) {
    if (value.stored == Place::nowhere) note(subject, value);
  }
}

void InferenceUpdate::note(ResourceId subject, const Value& value) {
  const std::optional<ClassIndex> type = index_.asserted_class(value);
  const bool matters =
      type || writer_.mapping().has_same_as || predicates_in_rules_.contains(value.predicate);
  if (value.graph != 0 || !matters || type == thing_class) return;
  const auto add_text_or_null = [&](std::string_view text) {
    text.empty() ? unsent_.add_null() : unsent_.add_text(text);
  };
  unsent_.begin_row(8);
  unsent_.add_integer(0);
  unsent_.add_bigint(subject);
  unsent_.add_bigint(type ? member_of_class : value.predicate);
  value.object != 0 ? unsent_.add_bigint(value.object) : unsent_.add_null();
  value.object != 0 ? unsent_.add_null() : unsent_.add_text(to_stored_text(value.lexical));
  add_text_or_null(tags_[value.tag].datatype);
  add_text_or_null(tags_[value.tag].language);
  unsent_.add_null();
  if (unsent_.bytes().size() >= max_unsent_bytes) send_changes();
}

void InferenceUpdate::send_changes() {
  if (unsent_.bytes().empty()) return;
  if (!changes_ && removes_)
    changes_.emplace(writer_.connection(), writer_.mapping(), "roost_gone",
                     FactLog::Indexes::by_resource_too);
  if (!changes_) changes_.emplace(log_of_found_facts(writer_));
  writer_.connection().copy_in(format_sql("COPY {} FROM STDIN (FORMAT binary)", changes_->table()),
                               unsent_.bytes());
  unsent_.clear();
}

void InferenceUpdate::finish(RowCounts& rows_written) {
  send_changes();
  if (!changes_) return;
  writer_.plan_freely();
  writer_.take_turn();
  Reasoner reasoner(writer_, std::move(rules_));
  if (removes_) {
    const FactLog found = log_of_found_facts(writer_);
    reasoner.retract(*changes_, found);
    reasoner.propagate(found, 1);
    show_in_tables(writer_, reasoner, found, &*changes_, rows_written);
  } else {
    reasoner.forget_asserted(*changes_);
    reasoner.propagate(*changes_, 0);
    show_in_tables(writer_, reasoner, *changes_, nullptr, rows_written);
  }
}

}  // namespace roost

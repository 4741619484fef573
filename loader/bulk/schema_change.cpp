#include "loader/bulk/schema_change.h"

#include <algorithm>

#include "core/sql/array_text.h"
#include "core/sql/format.h"
#include "loader/bulk/readiness.h"
#include "loader/bulk/survey.h"
#include "loader/bulk/table_filler.h"
#include "loader/rows/placer.h"
#include "loader/write/indexing.h"
#include "loader/write/mapping_change.h"
#include "loader/write/resource_ids.h"
#include "loader/write/shortcuts.h"
#include "loader/write/subject_reader.h"
#include "mapper/catalog/scripts.h"
#include "mapper/planning/extend.h"
#include "mapper/storage/ddl/layout_changes.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/rows/table_changes.h"

namespace roost {
namespace {

constexpr int subjects_at_once = 50'000;

Mapping layout_without_store(Mapping seed, const SchemaOptions& options, const std::filesystem::path& scratch,
                             Progress& progress) {
  if (options.profile.paths.empty()) return extend_mapping(std::move(seed), {});
  Survey survey(scratch);
  Ledger ledger(options.profile);
  survey.read(seed, options.profile, options.budget, ledger, progress);
  Mapping mapping = survey.plan(seed, options.budget, progress);
  mapping.settled = true;
  return mapping;
}

// Reads every resource and statement of the store into the survey, keeping their ids.
void read_store(StoreWriter& writer, Mapping& seed, Survey& survey, SchemaOutcome& outcome,
                Progress& progress) {
  const ResourceId next_id = highest_resource_id(writer.connection(), writer.mapping()) + 1;
  catch_up_ids(writer.connection(), writer.mapping());
  progress.begin_phase("read", next_id);
  for (ResourceId first = 1; first < next_id; first += subjects_at_once) {
    std::vector<ResourceId> ids;
    for (ResourceId id = first; id < std::min(next_id, first + subjects_at_once); ++id) ids.push_back(id);
    SubjectReader reader(writer, SubjectReader::Purpose::survey);
    reader.find(ids);
    reader.read_rows();
    reader.read_the_rest();
    writer.connection().flush();
    std::vector<Holder> holders;
    for (const ResourceId id : ids) {
      if (!reader.has(id)) continue;
      survey.subjects.add_resource(id, reader[id].uri);
      std::vector<Value>& values = reader[id].values;
      outcome.overflow_before += std::ranges::count(values, Place::overflow, &Value::stored);
      std::erase_if(values, [](const Value& value) { return value.predicate == member_of_class; });
      if (values.empty()) continue;
      holders.push_back({id});
      for (Value& value : values) {
        const TagTable::Tag& tag = writer.tags()[value.tag];
        value.tag = survey.tags.number(tag.datatype, tag.language);
        pack_value(holders.back().values, value);
      }
    }
    survey.subjects.add_run(holders);
    progress.advance(ids.size());
  }
  bind_resources(seed, [&](const std::vector<std::string_view>& iris) {
    ResolvedResources resolved = find_or_number_resources(writer.connection(), writer.mapping(), iris);
    for (const NewResource& resource : resolved.created)
      survey.subjects.add_resource(resource.id, resource.uri);
    return std::move(resolved.ids);
  });
}

// Keeps the tables that only inference fills, as far as their classes remain.
Mapping with_inferred_type_sets(Mapping next, const Mapping& current) {
  Profile profile;
  for (TypeSet type_set : current.type_sets) {
    if (type_set.inferred.empty() || next.inference == Inference::off) continue;
    bool remains = true;
    for (std::vector<ClassIndex>* classes : {&type_set.asserted, &type_set.deduced, &type_set.inferred}) {
      for (ClassIndex& index : *classes) {
        const std::optional<ClassIndex> found = next.find_class(current.classes[index].iri);
        remains = remains && found;
        index = found.value_or(thing_class);
      }
      std::ranges::sort(*classes);
    }
    if (remains) profile.new_type_sets.push_back(std::move(type_set));
  }
  return extend_mapping(std::move(next), profile);
}

std::uint64_t count_overflow(Mapping mapping, Survey& survey) {
  Tally unused;
  Placer placer(mapping, survey.tags, unused);
  std::uint64_t count = 0;
  survey.subjects.for_each([&](const Description& subject) {
    count += std::ranges::count(placer.place(subject.type_set, subject.values), Place::overflow,
                                &PlacedValue::place);
  });
  return count;
}

// The tables are emptied and filled again, which a foreign key would forbid and a user's column not survive.
void require_no_attachments(StoreWriter& writer) {
  std::vector<std::string> tables = {"map", "overflow"};
  std::vector<std::string> columns;
  for (const TableDefinition& table : table_definitions(writer.mapping())) {
    tables.push_back(table.name);
    for (const ColumnDefinition& column : table.columns) columns.push_back(table.name + '.' + column.name);
  }
  const std::string& schema = writer.address().schema;
  const Rows found = writer.connection().execute(fixed_statement(schema, "foreign_attachments"),
                                                 {schema, text_array(tables), text_array(columns)});
  if (!found.is_null(0, 0)) throw DependencyError(found.text(0, 0));
}

// The old rows are deleted, since TRUNCATE would hide them from an older snapshot. That cannot bring back a
// column whose type has changed, but pg_dump then fails: the constraint on `map` that it sees has lost its
// index. Returns the tables that had rows.
std::vector<Sql> refill(StoreWriter& writer, Survey& survey, Mapping planned, Progress& progress) {
  require_no_attachments(writer);
  std::vector<Sql> emptied = delete_all_rows(writer.connection(), writer.mapping());
  writer.lock_out_readers();
  drop_indexes(writer);
  planned.settled = true;
  writer.change_mapping(with_packing_for(std::move(planned), survey.profile));
  const SessionPool own_session(writer, 1);
  fill_tables(writer, own_session, {survey.subjects, survey.profile, survey.tags, progress});
  finish_filling(writer, own_session, progress);
  return emptied;
}

// Gives back the room of the deleted rows, unless a snapshot still sees them. The change has committed, so a
// table that is busy, or that there is no room to copy, is left to autovacuum.
void compact(Connection& connection, const std::vector<Sql>& tables, Progress& progress) {
  progress.begin_phase("compact", tables.size());
  for (const Sql& table : tables) {
    try {
      connection.execute("VACUUM (FULL, SKIP_LOCKED) " + table);
    } catch (const DatabaseError& error) {
      if (is_lost_connection(error)) return;  // otherwise the next table may do; this one may be gone
    }
    progress.advance(1);
  }
}

}  // namespace

Mapping preview_mapping(const std::string& schema, const SchemaOptions& options, Progress& progress) {
  Mapping seed = seed_mapping(schema, options.ontology);
  seed.multi = options.multi.value_or(MultiMode::table);
  if (options.profile.paths.empty()) return complete_mapping(std::move(seed));
  return layout_without_store(std::move(seed), options, std::filesystem::temp_directory_path(), progress);
}

SchemaOutcome change_schema(StoreWriter& writer, const SchemaOptions& options, Progress& progress) {
  Connection& connection = writer.connection();
  const StoreAddress& address = writer.address();
  SchemaOutcome outcome{.had_data = writer.phase() != StorePhase::empty};
  outcome.applied = options.apply || !outcome.had_data;
  Mapping seed =
      seed_mapping(address.schema, options.ontology, outcome.had_data ? &writer.mapping() : nullptr);
  seed.multi = options.multi.value_or(writer.mapping().multi);
  if (writer.mapping().inference != Inference::off) seed.inference = Inference::pending;

  std::vector<Sql> emptied;

  if (!outcome.had_data) {
    writer.install(layout_without_store(std::move(seed), options, address.scratch, progress));
    save_ontology(connection, writer.mapping(), options.ontology);
  } else {
    if (!options.profile.paths.empty()) {
      throw ConflictError(
          "--profile is for an empty store: the data that this one holds decides its columns");
    }
    make_ready(writer, 1, progress);
    if (options.apply) {
      writer.outdate_indexes();
      connection.execute(lock_out_writers_sql(writer.mapping()));  // readers go on while the store is read
    }
    Survey survey(address.scratch);
    read_store(writer, seed, survey, outcome, progress);
    outcome.mapping = with_inferred_type_sets(survey.plan(seed, options.budget, progress), writer.mapping());
    outcome.changes = describe_layout_changes(writer.mapping(), outcome.mapping);
    outcome.overflow_after = count_overflow(outcome.mapping, survey);
    if (!options.apply) return outcome;
    save_ontology(connection, writer.mapping(), options.ontology);  // before inference reads it
    emptied = refill(writer, survey, outcome.mapping, progress);
  }
  outcome.mapping = writer.mapping();
  writer.commit();
  if (!emptied.empty()) compact(connection, emptied, progress);
  return outcome;
}

}  // namespace roost

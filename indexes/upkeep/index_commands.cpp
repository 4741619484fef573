#include "indexes/upkeep/index_commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "indexes/definition/index_tables.h"
#include "indexes/facet/concept_tree.h"
#include "indexes/upkeep/index_keeper.h"
#include "loader/bulk/readiness.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/planning/names.h"
#include "mapper/sorted_list.h"
#include "query/algebra/printer.h"
#include "query/names/user_names.h"
#include "query/syntax/self_contained.h"

namespace roost {
namespace {

// Leaves room for what its tables add, and for their own indexes.
constexpr std::size_t longest_index_name = 48;

constexpr std::string_view how_to_install =
    "To install it there, build Roost on the server's machine and run `cmake --install build --component "
    "server` as root. Only text search needs it: all else gives the same answers without";

std::string index_name(const std::string& given, std::string_view stem, std::string_view ending) {
  if (given.empty()) {
    std::string name = snake_case(stem);
    if (name.size() + ending.size() > longest_index_name) name = "index_" + name_hash(name);
    return name.append(ending);
  }
  if (given.size() > longest_index_name || given != snake_case(given))
    throw UsageError(
        fmt::format("--name takes up to {} bytes of lower-case words joined by _", longest_index_name));
  return given;
}

void require_extension(Connection& connection) {
  const Rows state = connection.execute("SELECT EXISTS (SELECT FROM pg_extension WHERE extname = 'roost')");
  if (state.boolean(0, 0)) return;
  try {
    connection.execute("CREATE EXTENSION roost");
  } catch (const DatabaseError& error) {
    if (error.sqlstate() == "0A000" || error.sqlstate() == "58P01") {
      throw UnavailableError(
          fmt::format("this index needs the PostgreSQL extension \"roost\", which this server lacks.\n{}.",
                      how_to_install));
    }
    throw UnavailableError(
        fmt::format("this index needs the PostgreSQL extension \"roost\", which could not be created: {}\n"
                    "Have the owner of the database run CREATE EXTENSION roost.",
                    error.what()));
  }
}

// Whether none of them is gone or, if their columns are fixed, has lost one.
bool has_sound_tables(StoreWriter& writer, const MappedIndex& index) {
  return std::ranges::all_of(tables_of(writer.mapping(), index), [&](const Sql& table) {
    const Rows lost = writer.connection().execute(
        "SELECT bool_or(attisdropped) FROM pg_attribute WHERE attrelid = to_regclass($1)", {table.text()});
    return !lost.is_null(0, 0) && (index.kind == IndexKind::facet || !lost.boolean(0, 0));
  });
}

// Returns false if there is none of that name.
// A successor of the same kind inherits the tables. New ones under the same names would be empty to an older
// snapshot, such as that of a pg_dump which is waiting for its locks.
bool remove_index(StoreWriter& writer, const std::string& name, std::optional<IndexKind> successor = {}) {
  std::vector<MappedIndex> indexes = writer.mapping().indexes;
  const auto found = std::ranges::find(indexes, name, &MappedIndex::name);
  if (found == indexes.end()) return false;
  writer.take_turn();
  writer.lock_out_readers();
  if (successor != found->kind || !has_sound_tables(writer, *found))
    writer.connection().execute(format_sql("DROP TABLE IF EXISTS {}; DROP FUNCTION IF EXISTS {}, {}",
                                           joined(tables_of(writer.mapping(), *found), ", "),
                                           refresh_function(writer.mapping(), *found),
                                           apply_function(writer.mapping(), *found)));
  indexes.erase(found);
  writer.change_indexes(std::move(indexes));
  return true;
}

// The writer's observer makes the index's tables, and the commit fills them.
void commit_index(StoreWriter& writer, const MappedIndex& index) {
  Progress unwatched;
  if (writer.phase() != StorePhase::empty) make_ready(writer, 1, unwatched);
  remove_index(writer, index.name, index.kind);
  std::vector<MappedIndex> indexes = writer.mapping().indexes;
  indexes.push_back(index);
  writer.change_indexes(std::move(indexes));
  writer.commit();
}

std::vector<std::string> known_properties(StoreWriter& writer, const std::vector<std::string>& names) {
  std::vector<std::string> iris;
  iris.reserve(names.size());
  for (const std::string& name : names)
    iris.push_back(known_property(source_on(writer.connection()), writer.mapping(), name));
  sort_unique(iris);
  return iris;
}

Sql count_of_entries(const Mapping& mapping, const MappedIndex& index) {
  if (index.kind == IndexKind::bitset)
    return format_sql(
        "SELECT count(*) FROM (SELECT DISTINCT predicate, value FROM {} WHERE predicate <> 0) f",
        BitsetTables(mapping, index).bitmaps);
  return "SELECT count(*) FROM " +
         (index.kind == IndexKind::text ? TextTables(mapping, index).literals : facet_table(mapping, index));
}

std::string coverage_of(const MappedIndex& index, const Prefixes& prefixes) {
  const auto shown = [&](const std::string& iri) { return sparql::to_string(make_iri(iri), prefixes); };
  if (index.kind == IndexKind::facet) {
    const sparql::ConceptTree tree =
        sparql::read_concept_tree(sparql::parse_query(index.definition), index.name);
    std::string text = shown(tree.front().classes.front());
    for (const sparql::ConceptNode& node : tree) text += " ?" + node.variable.name;
    return text;
  }
  std::string text = index.kind == IndexKind::text ? "literals" : shown(index.definition);
  for (const std::string& iri : index.properties) text += " --property " + shown(iri);
  if (index.kind == IndexKind::text && !index.definition.empty()) text += " --language " + index.definition;
  return index.min_count > 1 ? fmt::format("{} --min-count {}", text, index.min_count) : text;
}

}  // namespace

std::string create_bitset_index(StoreWriter& writer, const BitsetRequest& request) {
  const Mapping& mapping = writer.mapping();
  MappedIndex index{.definition = known_class(source_on(writer.connection()), mapping, request.class_name),
                    .min_count = request.min_count};
  index.name = index_name(request.name, local_name_of(index.definition), "_bitset");
  index.properties = known_properties(writer, request.properties);
  for (const MappedIndex& other : mapping.indexes) {
    if (request.name.empty() && other.name == index.name && other.definition != index.definition)
      throw ConflictError(fmt::format("the index {} is another class's: give this one a --name", index.name));
  }
  require_extension(writer.connection());
  commit_index(writer, index);
  return index.name;
}

std::string create_facet_index(StoreWriter& writer, const FacetIndexRequest& request) {
  const Mapping& mapping = writer.mapping();
  sparql::ParseOptions syntax = request.syntax;
  syntax.prefixes.insert(mapping.prefixes.begin(), mapping.prefixes.end());
  const sparql::ConceptTree tree =
      sparql::read_concept_tree(sparql::parse_query(request.query, syntax), syntax.name);
  for (const std::string& iri : tree.front().classes)
    known_class(source_on(writer.connection()), mapping, '<' + iri + '>');
  const MappedIndex index{
      index_name(request.name, std::filesystem::path(syntax.name).stem().string(), "_facet"),
      IndexKind::facet, sparql::self_contained(request.query, syntax)};
  commit_index(writer, index);
  return index.name;
}

std::string create_text_index(StoreWriter& writer, const TextIndexRequest& request) {
  const Mapping& mapping = writer.mapping();
  MappedIndex index{.kind = IndexKind::text,
                    .definition = request.language,
                    .properties = known_properties(writer, request.properties)};
  std::string stem = index.properties.empty() ? "all" : "";
  for (const std::string& iri : index.properties) {
    const std::optional<PropertyIndex> known = mapping.find_property(iri);
    stem += ' ' + (known ? mapping.properties[*known].column_name
                         : std::string(local_name_of(iri)) + ' ' + name_hash(iri));
  }
  index.name = index_name(request.name, stem, "_text");
  require_extension(writer.connection());
  // Refuses an unknown language.
  writer.connection().execute("SELECT roost.text_words('', $1)", {request.language});
  commit_index(writer, index);
  return index.name;
}

void drop_index(StoreWriter& writer, const std::string& name) {
  if (!remove_index(writer, name))
    throw NotFoundError(fmt::format("there is no index {}. `roost index list` names them", name));
  writer.commit();
}

std::vector<IndexStatus> list_indexes(Connection& connection, const Mapping& mapping) {
  std::vector<IndexStatus> all;
  for (const MappedIndex& index : mapping.indexes) {
    IndexStatus& status = all.emplace_back(IndexStatus{index, coverage_of(index, mapping.prefixes)});
    const std::vector<Sql> tables = tables_of(mapping, index);
    for (const Sql& table : tables)
      status.bytes +=
          connection.execute("SELECT pg_total_relation_size(to_regclass($1))", {table.text()}).integer(0, 0);
    if (!can_keep_index(connection, mapping, index.kind)) {
      status.problem = "this database lacks the extension: run CREATE EXTENSION roost";
    } else if (!index.readable) {
      status.problem = fmt::format("this role cannot read {}", tables.front().text());
    } else if (index.stale) {
      status.problem = "the next load or update builds it";
    } else {
      status.entries = connection.execute(count_of_entries(mapping, index)).integer(0, 0);
    }
  }
  return all;
}

}  // namespace roost

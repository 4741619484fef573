#include "query/index/index_commands.h"

#include <fmt/format.h>

#include <algorithm>

#include "loader/readiness.h"
#include "mapper/catalog/snapshot.h"
#include "mapper/planning/names.h"
#include "mapper/sorted_list.h"
#include "query/algebra/printer.h"
#include "query/index/concept_tree.h"
#include "query/index/index_keeper.h"
#include "query/layout_keeper.h"
#include "query/syntax/self_contained.h"
#include "query/user_names.h"

namespace roost {
namespace {

// Leaves room for what its tables add, and for their own indexes.
constexpr std::size_t longest_index_name = 48;

constexpr std::string_view how_to_install =
    "To install it there, build Roost on the server's machine and run `cmake --install build --component "
    "server` as "
    "root. Only text search needs it: all else gives the same answers without";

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
      throw Error(
          fmt::format("this index needs the PostgreSQL extension \"roost\", which this server lacks.\n{}.",
                      how_to_install));
    }
    throw Error(
        fmt::format("this index needs the PostgreSQL extension \"roost\", which could not be created: {}\n"
                    "Have the owner of the database run CREATE EXTENSION roost.",
                    error.what()));
  }
}

// Changes the indexes of a store that exists, in one transaction.
class IndexEditor {
 public:
  IndexEditor(const StoreAddress& address, const Notify& notify) : connection_(address.conninfo) {
    static_cast<void>(Snapshot(connection_, address.schema));  // a writer would make a missing store
    writer_.emplace(connection_, address, StoreWriter::Commits::once, &layout_keeper(), notify);
  }

  Connection& connection() { return connection_; }
  CatalogSource select() { return source_on(connection_); }
  const Mapping& mapping() const { return writer_->mapping(); }

  bool drop(const std::string& name) {
    std::vector<MappedIndex> indexes = mapping().indexes;
    const auto found = std::ranges::find(indexes, name, &MappedIndex::name);
    if (found == indexes.end()) return false;
    writer_->take_index_turn();
    writer_->lock_out_readers();
    connection_.execute(fmt::format("DROP TABLE IF EXISTS {}; DROP FUNCTION IF EXISTS {}",
                                    fmt::join(tables_of(mapping(), *found), ", "),
                                    mapping().qualified(name + "$refresh")));
    indexes.erase(found);
    writer_->change_indexes(std::move(indexes));
    return true;
  }

  void create(const MappedIndex& index) {
    Progress unwatched;
    if (writer_->phase() != StorePhase::empty) make_ready(*writer_, 1, unwatched);
    drop(index.name);
    std::vector<MappedIndex> indexes = mapping().indexes;
    indexes.push_back(index);
    writer_->change_indexes(std::move(indexes));
    commit();
  }

  void commit() { writer_->commit(); }

 private:
  Connection connection_;
  std::optional<StoreWriter> writer_;
};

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

std::string create_bitset_index(const StoreAddress& address, const BitsetRequest& request,
                                const Notify& notify) {
  IndexEditor editor(address, notify);
  MappedIndex index{.definition = known_class(editor.select(), editor.mapping(), request.class_name),
                    .min_count = request.min_count};
  index.name = index_name(request.name, local_name_of(index.definition), "_bitset");
  for (const std::string& name : request.properties)
    index.properties.push_back(known_property(editor.select(), editor.mapping(), name));
  sort_unique(index.properties);
  for (const MappedIndex& other : editor.mapping().indexes) {
    if (request.name.empty() && other.name == index.name && other.definition != index.definition)
      throw Error(fmt::format("the index {} is another class's: give this one a --name", index.name));
  }
  require_extension(editor.connection());
  editor.create(index);
  return index.name;
}

std::string create_facet_index(const StoreAddress& address, const FacetIndexRequest& request,
                               const Notify& notify) {
  IndexEditor editor(address, notify);
  sparql::ParseOptions syntax = request.syntax;
  syntax.prefixes.insert(editor.mapping().prefixes.begin(), editor.mapping().prefixes.end());
  const sparql::ConceptTree tree =
      sparql::read_concept_tree(sparql::parse_query(request.query, syntax), syntax.name);
  for (const std::string& iri : tree.front().classes)
    known_class(editor.select(), editor.mapping(), '<' + iri + '>');
  const MappedIndex index{
      index_name(request.name, std::filesystem::path(syntax.name).stem().string(), "_facet"),
      IndexKind::facet, sparql::self_contained(request.query, syntax)};
  editor.create(index);
  return index.name;
}

std::string create_text_index(const StoreAddress& address, const TextIndexRequest& request,
                              const Notify& notify) {
  IndexEditor editor(address, notify);
  MappedIndex index{.kind = IndexKind::text, .definition = request.language};
  for (const std::string& name : request.properties)
    index.properties.push_back(known_property(editor.select(), editor.mapping(), name));
  sort_unique(index.properties);
  std::string stem = index.properties.empty() ? "all" : "";
  for (const std::string& iri : index.properties) {
    const std::optional<PropertyIndex> known = editor.mapping().find_property(iri);
    stem += ' ' + (known ? editor.mapping().properties[*known].column_name
                         : std::string(local_name_of(iri)) + ' ' + name_hash(iri));
  }
  index.name = index_name(request.name, stem, "_text");
  require_extension(editor.connection());
  editor.connection().execute("SELECT roost.text_words('', $1)",
                              {request.language});  // refuses an unknown language
  editor.create(index);
  return index.name;
}

void drop_index(const StoreAddress& address, const std::string& name, const Notify& notify) {
  IndexEditor editor(address, notify);
  if (!editor.drop(name))
    throw Error(fmt::format("there is no index {}. `roost index list` names them", name));
  editor.commit();
}

std::vector<IndexStatus> list_indexes(const StoreAddress& address) {
  Connection connection(address.conninfo);
  const Snapshot snapshot(connection, address.schema);
  const Mapping& mapping = snapshot.mapping();
  std::vector<IndexStatus> all;
  for (const MappedIndex& index : mapping.indexes) {
    IndexStatus& status = all.emplace_back(IndexStatus{index, coverage_of(index, mapping.prefixes)});
    const std::vector<std::string> tables = tables_of(mapping, index);
    for (const std::string& table : tables)
      status.bytes +=
          connection.execute("SELECT pg_total_relation_size(to_regclass($1))", {table}).integer(0, 0);
    const bool is_bitset = index.kind == IndexKind::bitset;
    if (index.kind != IndexKind::facet &&
        !connection.execute(fmt::format("SELECT {}('bitset')", mapping.qualified("roost_can_keep_index")))
             .boolean(0, 0)) {
      status.problem = "this database lacks the extension: run CREATE EXTENSION roost";
    } else if (!index.readable) {
      status.problem = fmt::format("this role cannot read {}", tables.front());
    } else if (index.stale) {
      status.problem = "the next load or update builds it";
    } else {
      status.entries =
          connection
              .execute(fmt::format(fmt::runtime(is_bitset ? "SELECT count(*) FROM (SELECT DISTINCT "
                                                            "predicate, value FROM {} WHERE predicate <> 0) f"
                                                          : "SELECT count(*) FROM {}"),
                                   is_bitset ? tables.front() : tables.back()))
              .integer(0, 0);
    }
  }
  return all;
}

}  // namespace roost

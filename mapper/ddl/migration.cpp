#include "mapper/ddl/migration.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/pg/quoting.h"
#include "mapper/catalog/scripts.h"
#include "mapper/ddl/dependents.h"
#include "mapper/ddl/indexes.h"
#include "mapper/ddl/table_definitions.h"
#include "mapper/planning/names.h"

namespace roost {
namespace {

template <typename Definition>
std::map<std::string_view, const Definition*> keyed(const std::vector<Definition>& definitions,
                                                    std::string Definition::*key) {
  std::map<std::string_view, const Definition*> by_key;
  for (const Definition& definition : definitions) by_key[definition.*key] = &definition;
  return by_key;
}

bool has_parent(const TableDefinition& table, const std::string& parent) {
  return std::ranges::find(table.parents, parent) != table.parents.end();
}

bool has_same_column(const TableDefinition& table, const ColumnDefinition& column) {
  const ColumnDefinition* found = table.find_column(column.name);
  return found != nullptr && found->type == column.type;
}

std::vector<Dependent> all_dependents(const Mapping& mapping) {
  std::vector<Dependent> dependents = view_definitions(mapping);
  std::ranges::move(trigger_definitions(mapping), std::back_inserter(dependents));
  dependents.push_back({.key = "layout functions", .create = store_scripts(mapping.schema, "layout/")});
  std::ranges::move(entailed_view_definitions(mapping), std::back_inserter(dependents));
  return dependents;
}

class MigrationWriter {
 public:
  explicit MigrationWriter(const Mapping& mapping) : mapping_(mapping) {}

  // Lets go of whatever is about to lose something that it needs. Returns the keys of those.
  std::set<std::string> release(const std::vector<Dependent>& before, const std::vector<Dependent>& after) {
    const auto successors = keyed(after, &Dependent::key);
    std::set<std::string> released;
    for (const Dependent& old : before) {
      if (const auto next = successors.find(old.key); next != successors.end()) {
        const std::set<std::string_view> kept(next->second->needs.begin(), next->second->needs.end());
        if (std::ranges::all_of(old.needs, [&](const std::string& need) { return kept.contains(need); }))
          continue;
      }
      emit(old.release);
      released.insert(old.key);
    }
    return released;
  }

  void create(const std::vector<Dependent>& before, const std::vector<Dependent>& after,
              const std::set<std::string>& released) {
    const auto predecessors = keyed(before, &Dependent::key);
    for (const Dependent& next : after) {
      const auto old = predecessors.find(next.key);
      if (old == predecessors.end() || released.contains(next.key) || old->second->create != next.create ||
          old->second->needs != next.needs) {
        emit(next.create);
      }
    }
  }

  void drop_indexes(const Mapping& before) {
    const std::vector<IndexDefinition> wanted = index_definitions(mapping_, IndexedTables::all);
    const auto kept = keyed(wanted, &IndexDefinition::name);
    for (const IndexDefinition& index : index_definitions(before)) {
      if (!kept.contains(index.name)) alter("DROP INDEX IF EXISTS " + mapping_.qualified(index.name));
    }
  }

  void shrink(const std::vector<TableDefinition>& before, const std::vector<TableDefinition>& after) {
    const auto successors = keyed(after, &TableDefinition::name);
    std::string gone;
    std::vector<std::string> column_drops;
    for (const TableDefinition& old : before) {
      const std::string name = mapping_.qualified(old.name);
      const auto next = successors.find(old.name);
      if (next == successors.end()) {
        gone += (gone.empty() ? "" : ", ") + name;
        continue;
      }
      for (const std::string& parent : old.parents) {
        if (!has_parent(*next->second, parent)) {
          alter(fmt::format("ALTER TABLE {} NO INHERIT {}", name, mapping_.qualified(parent)));
        }
      }
      // ONLY, and parents first: a child may keep a column that its parent gives up.
      for (const ColumnDefinition& column : old.columns) {
        if (has_same_column(*next->second, column)) continue;
        column_drops.push_back(
            fmt::format("ALTER TABLE ONLY {} DROP COLUMN {}", name, quote_identifier(column.name)));
      }
    }
    if (!gone.empty()) alter("DROP TABLE " + gone);
    for (std::string& drop : column_drops) alter(std::move(drop));
    migration_.drops = !gone.empty() || !column_drops.empty();
  }

  void grow(const std::vector<TableDefinition>& before, const std::vector<TableDefinition>& after) {
    const auto predecessors = keyed(before, &TableDefinition::name);
    for (const TableDefinition& table : after) {
      const auto old = predecessors.find(table.name);
      if (old == predecessors.end()) {
        create_table(table);
        comment({}, table);
      } else {
        widen_table(*old->second, table);
        comment(*old->second, table);
      }
    }
  }

  Migration take() && { return std::move(migration_); }

 private:
  void emit(std::string statement) { migration_.statements.push_back(std::move(statement)); }

  void alter(std::string statement) {
    migration_.alters_tables = true;
    emit(std::move(statement));
  }

  void create_table(const TableDefinition& table) {
    std::string columns;
    for (const ColumnDefinition& column : table.columns) {
      if (column.inherited) continue;
      columns +=
          fmt::format("{}\n  {} {}", columns.empty() ? "" : ",", quote_identifier(column.name), column.type);
    }
    std::string parents;
    for (const std::string& parent : table.parents)
      parents += (parents.empty() ? "" : ", ") + mapping_.qualified(parent);
    emit(fmt::format("CREATE TABLE {} ({}{}){}", mapping_.qualified(table.name), columns,
                     columns.empty() ? "" : "\n", parents.empty() ? "" : " INHERITS (" + parents + ")"));
    // Always true. It lets the planner leave out the tables of a family that a test of tableoid rules out.
    if (table.parents.empty() && table.name != "thing") return;
    emit(fmt::format("ALTER TABLE {} ADD CONSTRAINT {} CHECK (tableoid = {}::regclass) NO INHERIT",
                     mapping_.qualified(table.name), quote_identifier(fit_identifier(table.name + "$own")),
                     quote_literal(mapping_.qualified(table.name))));
  }

  void widen_table(const TableDefinition& old, const TableDefinition& table) {
    const std::string name = mapping_.qualified(table.name);
    for (const ColumnDefinition& column : table.columns) {
      if (has_same_column(old, column)) continue;
      // A parent may have handed it down a moment ago.
      alter(fmt::format("ALTER TABLE {} ADD COLUMN IF NOT EXISTS {} {}", name, quote_identifier(column.name),
                        column.type));
    }
    for (const std::string& parent : table.parents) {
      if (!has_parent(old, parent))
        alter(fmt::format("ALTER TABLE {} INHERIT {}", name, mapping_.qualified(parent)));
    }
  }

  void comment(const TableDefinition& old, const TableDefinition& table) {
    const std::string name = mapping_.qualified(table.name);
    if (old.comment != table.comment)
      emit(fmt::format("COMMENT ON TABLE {} IS {}", name, quote_literal(table.comment)));
    for (const ColumnDefinition& column : table.columns) {
      if (has_same_column(old, column) && old.find_column(column.name)->comment == column.comment) continue;
      emit(fmt::format("COMMENT ON COLUMN {}.{} IS {}", name, quote_identifier(column.name),
                       quote_literal(column.comment)));
    }
  }

  const Mapping& mapping_;
  Migration migration_;
};

}  // namespace

Migration plan_migration(const Mapping* before, const Mapping& after) {
  const auto old_tables = before == nullptr ? std::vector<TableDefinition>() : table_definitions(*before);
  const auto old_dependents = before == nullptr ? std::vector<Dependent>() : all_dependents(*before);
  const std::vector<TableDefinition> new_tables = table_definitions(after);
  const std::vector<Dependent> new_dependents = all_dependents(after);

  MigrationWriter writer(after);
  const std::set<std::string> released = writer.release(old_dependents, new_dependents);
  if (before != nullptr) writer.drop_indexes(*before);
  writer.shrink(old_tables, new_tables);
  writer.grow(old_tables, new_tables);
  writer.create(old_dependents, new_dependents, released);
  return std::move(writer).take();
}

std::string schema_script(const Mapping& mapping) {
  MigrationWriter writer(mapping);
  writer.grow({}, table_definitions(mapping));
  std::vector<Dependent> views = view_definitions(mapping);
  std::erase_if(views, [](const Dependent& view) { return view.key == "triples"; });  // it reads the catalog
  writer.create({}, views, {});

  std::string script = fmt::format(
      "SET client_encoding = 'UTF8';\nSET client_min_messages = warning;\n"
      "CREATE SCHEMA IF NOT EXISTS {};\n\n{}\n{}",
      quote_identifier(mapping.schema), store_scripts(mapping.schema, "catalog/1-tables"),
      store_scripts(mapping.schema, "catalog/3-functions"));
  for (const std::string& statement : std::move(writer).take().statements) {
    script += (statement.starts_with("CREATE") ? "\n" : "") + statement + ";\n";
  }
  script += '\n';
  for (const IndexDefinition& index : index_definitions(mapping, IndexedTables::all))
    script += index.create + ";\n";
  return script;
}

}  // namespace roost

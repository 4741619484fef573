#include "mapper/storage/ddl/migration.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/sql/format.h"
#include "mapper/catalog/scripts.h"
#include "mapper/planning/names.h"
#include "mapper/storage/any_predicate.h"
#include "mapper/storage/ddl/dependents.h"
#include "mapper/storage/ddl/indexes.h"
#include "mapper/storage/ddl/table_definitions.h"
#include "mapper/storage/packed_copy.h"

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

std::vector<TableDefinition> tables_and_copy(const Mapping& mapping) {
  std::vector<TableDefinition> tables = table_definitions(mapping);
  if (mapping.has_packed_copy()) tables.push_back(packed_table_definition(mapping));
  return tables;
}

std::vector<const ClassTable*> copied_only_in(const Mapping& one, const Mapping& other) {
  std::set<std::string_view> in_other;
  for (const ClassTable& table : other.tables) {
    if (table.is_copied()) in_other.insert(table.name);
  }
  std::vector<const ClassTable*> tables;
  for (const ClassTable& table : one.tables) {
    if (table.is_copied() && !in_other.contains(table.name)) tables.push_back(&table);
  }
  return tables;
}

// Without the marks that only the catalog holds. They change far more often than the rest.
Mapping as_ddl_sees(Mapping mapping) {
  mapping.settled = mapping.types_in_overflow = false;
  mapping.prefixes.clear();
  mapping.type_sets.clear();
  for (ClassTable& table : mapping.tables) table.vacant.clear();
  for (MappedProperty& property : mapping.properties) property.in_overflow = false;
  return mapping;
}

// If so, every index is still wanted, and the long lists of them need not be made.
bool only_adds_columns(const Mapping& before, const Mapping& after) {
  const auto is_kept = [](const ClassTable& old, const ClassTable& next) {
    return old.name == next.name && (next.packed || !old.packed) &&
           std::ranges::includes(next.properties, old.properties);
  };
  const auto is_indexed_alike = [](const MappedProperty& old, const MappedProperty& next) {
    const auto key = [](const MappedProperty& one) {
      return std::tie(one.storage, one.column_name, one.table_name, one.long_text, one.companions);
    };
    return !old.has_place() || key(old) == key(next);
  };
  return before.inference == after.inference &&
         std::ranges::mismatch(before.tables, after.tables, is_kept).in1 == before.tables.end() &&
         std::ranges::mismatch(before.properties, after.properties, is_indexed_alike).in1 ==
             before.properties.end();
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
      if (!kept.contains(index.name)) alter(index.drop);
    }
  }

  void shrink(const std::vector<TableDefinition>& before, const std::vector<TableDefinition>& after) {
    const auto successors = keyed(after, &TableDefinition::name);
    std::vector<Sql> gone;
    std::vector<Sql> column_drops;
    for (const TableDefinition& old : before) {
      const Sql name = mapping_.qualified(old.name);
      const auto next = successors.find(old.name);
      if (next == successors.end()) {
        gone.push_back(name);
        continue;
      }
      for (const std::string& parent : old.parents) {
        if (!has_parent(*next->second, parent)) {
          alter(format_sql("ALTER TABLE {} NO INHERIT {}", name, mapping_.qualified(parent)));
        }
      }
      // ONLY, and parents first: a child may keep a column that its parent gives up.
      for (const ColumnDefinition& column : old.columns) {
        if (has_same_column(*next->second, column)) continue;
        column_drops.push_back(
            format_sql("ALTER TABLE ONLY {} DROP COLUMN {}", name, Identifier(column.name)));
      }
    }
    if (!gone.empty()) alter("DROP TABLE " + joined(gone, ", "));
    for (Sql& drop : column_drops) alter(std::move(drop));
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

  // Dropping a trigger keeps readers out, and so is done as if it altered the table.
  void uncopy_rows(const Mapping& before) {
    for (const ClassTable* table : copied_only_in(before, mapping_)) {
      migration_.alters_tables = true;
      if (mapping_.has_packed_copy()) emit(uncopy_rows_sql(before, *table));
    }
  }

  // The new triggers keep writers out from here on.
  void copy_rows(const Mapping& before) {
    for (const ClassTable* table : copied_only_in(mapping_, before)) emit(copy_rows_sql(mapping_, *table));
  }

  Migration take() && { return std::move(migration_); }

 private:
  void emit(Sql statement) { migration_.statements.push_back(std::move(statement)); }

  void alter(Sql statement) {
    migration_.alters_tables = true;
    emit(std::move(statement));
  }

  void create_table(const TableDefinition& table) {
    const Sql name = mapping_.qualified(table.name);
    std::vector<Sql> columns;
    for (const ColumnDefinition& column : table.columns) {
      if (!column.inherited) columns.push_back(format_sql("\n  {} {}", Identifier(column.name), column.type));
    }
    std::vector<Sql> parents;
    parents.reserve(table.parents.size());
    for (const std::string& parent : table.parents) parents.push_back(mapping_.qualified(parent));
    emit(format_sql("CREATE TABLE {} ({}){}", name, columns.empty() ? "" : joined(columns, ",") + "\n",
                    parents.empty() ? "" : " INHERITS (" + joined(parents, ", ") + ")"));
    // Always true. It lets the planner leave out the tables of a family that a test of tableoid rules out.
    // A logical subscriber checks a row before it has given it a tableoid.
    if (table.parents.empty() && table.name != "thing") return;
    emit(format_sql(
        "ALTER TABLE {table} ADD CONSTRAINT {name} CHECK (tableoid IN ({own}::regclass, 0)) NO INHERIT",
        arg<"table">(name), arg<"name">(Identifier(fit_identifier(table.name + "$own"))),
        arg<"own">(Literal(name.text()))));
  }

  void widen_table(const TableDefinition& old, const TableDefinition& table) {
    const Sql name = mapping_.qualified(table.name);
    for (const ColumnDefinition& column : table.columns) {
      if (has_same_column(old, column)) continue;
      // A parent may have handed it down a moment ago.
      alter(format_sql("ALTER TABLE {} ADD COLUMN IF NOT EXISTS {} {}", name, Identifier(column.name),
                       column.type));
    }
    for (const std::string& parent : table.parents) {
      if (!has_parent(old, parent))
        alter(format_sql("ALTER TABLE {} INHERIT {}", name, mapping_.qualified(parent)));
    }
  }

  void comment(const TableDefinition& old, const TableDefinition& table) {
    const Sql name = mapping_.qualified(table.name);
    if (old.comment != table.comment)
      emit(format_sql("COMMENT ON TABLE {} IS {}", name, Literal(table.comment)));
    for (const ColumnDefinition& column : table.columns) {
      if (has_same_column(old, column) ? old.find_column(column.name)->comment == column.comment
                                       : column.comment.empty())
        continue;
      emit(format_sql("COMMENT ON COLUMN {}.{} IS {}", name, Identifier(column.name),
                      Literal(column.comment)));
    }
  }

  const Mapping& mapping_;
  Migration migration_;
};

}  // namespace

std::vector<Dependent> store_code(const Mapping& mapping) {
  std::vector<Dependent> dependents = view_definitions(mapping);
  std::ranges::move(trigger_definitions(mapping), std::back_inserter(dependents));
  std::ranges::move(index_trigger_definitions(mapping), std::back_inserter(dependents));
  std::ranges::move(counting_triggers(mapping), std::back_inserter(dependents));
  dependents.push_back(may_read_counts_function(mapping));
  std::ranges::move(packed_copy_code(mapping), std::back_inserter(dependents));
  for (auto& [name, create] : any_predicate_functions(mapping)) {
    dependents.push_back({.key = name,
                          .create = std::move(create),
                          .release = "DROP FUNCTION IF EXISTS " + mapping.qualified(name)});
  }
  dependents.push_back({.key = "layout functions", .create = store_scripts(mapping.schema, "layout/")});
  std::ranges::move(entailed_view_definitions(mapping), std::back_inserter(dependents));
  return dependents;
}

Migration plan_migration(const Mapping* before, const Mapping& after) {
  if (before != nullptr && as_ddl_sees(*before) == as_ddl_sees(after)) return {.only_marks = true};
  const auto old_tables = before == nullptr ? std::vector<TableDefinition>() : tables_and_copy(*before);
  const auto old_dependents = before == nullptr ? std::vector<Dependent>() : store_code(*before);
  const std::vector<TableDefinition> new_tables = tables_and_copy(after);
  const std::vector<Dependent> new_dependents = store_code(after);

  MigrationWriter writer(after);
  const std::set<std::string> released = writer.release(old_dependents, new_dependents);
  if (before != nullptr) {
    writer.uncopy_rows(*before);
    if (!only_adds_columns(*before, after)) writer.drop_indexes(*before);
  }
  writer.shrink(old_tables, new_tables);
  writer.grow(old_tables, new_tables);
  writer.create(old_dependents, new_dependents, released);
  if (before != nullptr) writer.copy_rows(*before);
  return std::move(writer).take();
}

Sql schema_script(const Mapping& mapping) {
  MigrationWriter writer(mapping);
  writer.grow({}, table_definitions(mapping));
  std::vector<Dependent> views = view_definitions(mapping);
  std::erase_if(views, [](const Dependent& view) { return view.key == "triples"; });  // it reads the catalog
  writer.create({}, views, {});

  Sql script = format_sql(
      "SET client_encoding = 'UTF8';\nSET client_min_messages = warning;\n"
      "CREATE SCHEMA IF NOT EXISTS {};\n\n{}",
      Identifier(mapping.schema), printed_preamble(mapping.schema));
  const Migration migration = std::move(writer).take();
  for (const Sql& statement : migration.statements) {
    script += (statement.text().starts_with("CREATE") ? Sql("\n") : "") + statement + ";\n";
  }
  script += "\n";
  for (const IndexDefinition& index : index_definitions(mapping, IndexedTables::all))
    script += index.create + ";\n";
  return script;
}

}  // namespace roost

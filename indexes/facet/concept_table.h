// The columns and rows of the table of a facet index.
#pragma once

#include "indexes/facet/concept_tree.h"
#include "query/sqlgen/relations.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {

// The table of a facet index under one mapping: a row for each way to bind the tree's variables.
class ConceptTable {
 public:
  ConceptTable(const RelationWriter& writer, const MappedIndex& index);

  const std::string& index_name() const { return index_name_; }
  const Sql& name() const { return name_; }
  const ConceptTree& tree() const { return tree_; }

  // By node, with bare column names as parts. An existential variable is a boolean.
  const std::vector<SqlTerm>& terms() const { return terms_; }
  const Sql& root_column() const { return terms_.front().id; }

  struct Column {
    Sql name;
    Sql type;
    bool indexed = false;
  };
  const std::vector<Column>& columns() const { return columns_; }
  // Tells apart any two tables whose columns hold terms differently.
  const std::string& shape() const { return shape_; }

  // What the table should hold.
  Sql rows_sql() const;
  // The value of an existential node, where `anchor` is the id of its nearest ancestor that is not one.
  Sql exists_sql(std::size_t at, const Sql& anchor) const;

  // The rows that bind all of the nodes, each to its variable. An existential node's variable is ignored.
  Relation scan(const std::map<std::size_t, Variable>& nodes) const;

 private:
  void add_node(std::size_t at, SqlNames& names);
  void add_columns(const ConceptNode& node, SqlTerm term, SqlNames& names);
  Relation reached(std::size_t at, const Sql& anchor) const;

  const RelationWriter* writer_;
  std::string index_name_;
  Sql name_;
  ConceptTree tree_;
  std::vector<SqlTerm> terms_;
  std::vector<Column> columns_;
  std::string shape_;
  std::vector<Sql> ids_;     // by node, as `joins_` gives them
  std::vector<Sql> values_;  // by column
  Sql joins_;
};

}  // namespace roost::sparql

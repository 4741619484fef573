#pragma once

#include "query/index/concept_tree.h"
#include "query/sql/relations.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {

// The table of a facet index under one mapping: a row for each way to bind the tree's variables.
class ConceptTable {
 public:
  ConceptTable(const RelationWriter& writer, const MappedIndex& index);

  const std::string& index_name() const { return index_name_; }
  const std::string& name() const { return name_; }
  const ConceptTree& tree() const { return tree_; }

  // By node, with bare column names as parts. An existential variable is a boolean.
  const std::vector<SqlTerm>& terms() const { return terms_; }
  const std::string& root_column() const { return terms_.front().id; }

  struct Column {
    std::string name;
    std::string type;
    bool indexed = false;
  };
  const std::vector<Column>& columns() const { return columns_; }
  // Tells apart any two tables whose columns hold terms differently.
  const std::string& shape() const { return shape_; }

  // What the table should hold, for the roots in `ids`, a SELECT of `id`, or if that is empty for all.
  std::string rows_sql(const std::string& ids) const;

  // The rows that bind all of the nodes, each to its variable. An existential node's variable is ignored.
  Relation scan(const std::map<std::size_t, Variable>& nodes) const;

 private:
  void add_node(std::size_t at, SqlNames& names);
  void add_columns(const ConceptNode& node, SqlTerm term, SqlNames& names);
  Relation reached(std::size_t at) const;

  const RelationWriter* writer_;
  std::string index_name_;
  std::string name_;
  ConceptTree tree_;
  std::vector<SqlTerm> terms_;
  std::vector<Column> columns_;
  std::string shape_;
  std::vector<std::string> ids_;     // by node, as `joins_` gives them
  std::vector<std::string> values_;  // by column
  std::string joins_;
};

}  // namespace roost::sparql

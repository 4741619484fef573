// Compiles parts of a larger statement, whose terms stay as the tables hold them.
#pragma once

#include <string>
#include <vector>

#include "query/plan/plan.h"
#include "query/plan/store_layout.h"
#include "query/sqlgen/terms.h"

namespace roost::sparql {

class RelationWriter {
 public:
  RelationWriter(const plan::StoreLayout& layout, bool c_locale, std::string base = {})
      : layout_(layout), terms_(layout.mapping(), c_locale), base_(std::move(base)) {}

  const plan::StoreLayout& layout() const { return layout_; }
  const Mapping& mapping() const { return layout_.mapping(); }
  const Terms& terms() const { return terms_; }

  // The solutions of a pattern, or of a plan without EXISTS. A resource is only its id.
  Relation write(const PatternPtr& pattern, const std::vector<Variable>& variables,
                 const std::optional<Dataset>& dataset = {}) const;
  Relation write(plan::Plan plan, const std::vector<Variable>& variables) const;

 private:
  Relation write(const plan::QueryPlan& query, const std::vector<Variable>& variables) const;

  const plan::StoreLayout& layout_;
  Terms terms_;
  std::string base_;
};

// `select` has one column, `id`, with no NULL.
Relation relation_of_ids(const Variable& variable, Sql select, bool few);

// "(SELECT ...) AS alias"
Sql from_item_of(const Relation& relation, const Sql& alias);

}  // namespace roost::sparql

#include "indexes/bitset/bitset_rewriting.h"

#include <fmt/core.h>

#include <algorithm>

#include "indexes/bitset/star_counting.h"
#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"
#include "query/plan/row_planner.h"

namespace roost::sparql {
namespace {

constexpr const char* bitset_pass_name = "bitsets";

// It leaves alone what runs for each solution of something else: EXISTS, and the right of OPTIONAL and MINUS.
class BitsetRewriter {
 public:
  explicit BitsetRewriter(const RelationWriter& writer) : writer_(writer) {}

  PatternPtr rewrite(const PatternPtr& pattern, const DistinctBy& distinct) {
    const auto above = [&](auto node, const DistinctBy& below) {
      node.input = rewrite(node.input, below);
      return make_pattern(std::move(node));
    };
    return std::visit(
        Overloaded{[&](const Slice& slice) { return above(slice, std::nullopt); },
                   [&](const Reduced& reduced) { return above(reduced, distinct); },
                   [&](const Project& project) {
                     return above(project, distinct ? DistinctBy(set_of(project.variables)) : std::nullopt);
                   },
                   [&](const Distinct& node) { return above(node, set_of(in_scope_variables(*node.input))); },
                   [&](const OrderBy& order) { return above(order, also_read(distinct, *pattern)); },
                   [&](const Group& group) {
                     const PatternPtr counted =
                         counted_by_bitsets(group, writer_, {fmt::format(".bitset_count_{}", ++counts_)});
                     return counted ? counted : above(group, distinct_below(group, *pattern));
                   },
                   [&](Union alternatives) {
                     for (PatternPtr& operand : alternatives.operands) operand = rewrite(operand, distinct);
                     return make_pattern(std::move(alternatives));
                   },
                   [&](const auto&) { return rewrite_group(pattern, distinct); }},
        pattern->node);
  }

 private:
  static std::set<Variable> set_of(const std::vector<Variable>& variables) {
    return {variables.begin(), variables.end()};
  }

  static DistinctBy also_read(DistinctBy distinct, const Pattern& pattern) {
    for (const Expression* expression : expressions_of(pattern)) {
      if (plan::is_random(*expression)) return std::nullopt;
      if (distinct) distinct->merge(set_of(mentioned_variables(*expression)));
    }
    return distinct;
  }

  static DistinctBy distinct_below(const Group& group, const Pattern& pattern) {
    const bool ignores_duplicates = std::ranges::all_of(group.aggregates, [](const auto& entry) {
      const Aggregate& aggregate = entry.second;
      return aggregate.argument && (aggregate.distinct || aggregate.function == SetFunction::min ||
                                    aggregate.function == SetFunction::max);
    });
    return ignores_duplicates ? also_read(set_of(group.keys), pattern) : std::nullopt;
  }

  // The class tells which tables hold the subject's columns.
  void keep_class_for_columns(Star& star) const {
    const Mapping& mapping = writer_.mapping();
    const VarOrTerm subject = star.reader.subject();
    const auto reads_column = [&](const TriplePattern& triple) {
      const auto property = mapping.find_property(plan::constant_iri(triple.predicate));
      return triple.subject == subject && property && mapping.properties[*property].in_row();
    };
    if (std::ranges::any_of(star.rest.triples, reads_column))
      star.rest.triples.push_back(type_triple(subject, star.reader.bitsets().index().definition));
  }

  PatternPtr rewrite_group(const PatternPtr& pattern, DistinctBy distinct) {
    GroupParts parts(pattern);
    if (parts.others == std::vector{pattern}) return pattern;
    for (const Pattern& step : parts.steps) {
      if (!also_read(distinct, step)) distinct.reset();
    }
    std::optional<Star> star = find_star(pattern, writer_, distinct);
    if (!star || !is_worth_listing(*star, pattern, writer_.layout())) {
      if (parts.others.empty()) return pattern;
      for (PatternPtr& other : parts.others) other = rewrite(other, std::nullopt);
      return parts.joined_with(nullptr);
    }
    keep_class_for_columns(*star);
    const PatternPtr members = union_of_branches(star->bag, [&](const Branch& branch) {
      Relation relation = relation_of_ids(star->reader.subject(), ids_in(star->reader.set_of(branch)), false);
      relation.description = star->description();
      return relation;
    });
    for (PatternPtr& other : star->rest.others) other = rewrite(other, std::nullopt);
    return star->rest.joined_with(members);
  }

  const RelationWriter& writer_;
  int counts_ = 0;
};

}  // namespace

Pass bitset_pass() {
  return {bitset_pass_name, Pass::Kind::optional, [](Compilation& compilation) {
            if (!may_use_bitsets(compilation)) return;
            const plan::StoreLayout layout = compilation.layout();
            PatternPtr& pattern = compilation.query.pattern;
            pattern = with_bitsets(pattern, {layout, compilation.options.c_locale}, std::nullopt);
          }};
}

bool may_use_indexes(const Compilation& compilation) {
  const QueryOptions& options = compilation.options;
  return !options.no_index && !options.asserted && !options.for_later && !compilation.linked &&
         !compilation.query.dataset &&
         std::ranges::any_of(compilation.mapping.indexes, &MappedIndex::is_usable);
}

bool may_use_bitsets(const Compilation& compilation) {
  return may_use_indexes(compilation) && !compilation.options.switched_off.contains(bitset_pass_name);
}

PatternPtr with_bitsets(const PatternPtr& pattern, const RelationWriter& writer, const DistinctBy& distinct) {
  return BitsetRewriter(writer).rewrite(pattern, distinct);
}

}  // namespace roost::sparql

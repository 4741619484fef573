#include "mapper/ontology/expression_reader.h"

#include <fmt/format.h>

#include "core/rdf/vocabulary.h"
#include "mapper/sorted_list.h"
#include "mapper/values/native_value.h"

namespace roost {
namespace {

using Kind = ClassExpression::Kind;

constexpr int max_expression_depth = 100;

struct CardinalityBound {
  std::string_view name;
  bool is_lower;
  bool is_upper;
};

constexpr std::array<CardinalityBound, 6> cardinality_bounds = {{{"owl:minCardinality", true, false},
                                                                 {"owl:minQualifiedCardinality", true, false},
                                                                 {"owl:maxCardinality", false, true},
                                                                 {"owl:maxQualifiedCardinality", false, true},
                                                                 {"owl:cardinality", true, true},
                                                                 {"owl:qualifiedCardinality", true, true}}};

}  // namespace

ExpressionReader::ExpressionReader(const OntologyGraph& graph, std::vector<ClassExpression>& expressions)
    : graph_(graph), expressions_(expressions) {
  intern({});
}

ExpressionId ExpressionReader::intern(ClassExpression expression) {
  const auto [entry, is_new] = ids_.try_emplace(expression, static_cast<ExpressionId>(expressions_.size()));
  if (is_new) expressions_.push_back(std::move(expression));
  return entry->second;
}

ExpressionId ExpressionReader::restriction(Kind kind, Role role, ExpressionId filler) {
  return intern({kind, std::move(role), {filler}});
}

ExpressionId ExpressionReader::combined(Kind kind, std::vector<ExpressionId> operands) {
  sort_unique(operands);
  if (kind == Kind::all_of) std::erase(operands, top_expression);
  if (operands.size() == 1) return operands.front();
  if (operands.empty()) return kind == Kind::all_of ? top_expression : opaque("owl:Nothing", {}, {});
  return intern({.kind = kind, .operands = std::move(operands)});
}

ExpressionId ExpressionReader::opaque(std::string construct, Role role, std::vector<ExpressionId> operands,
                                      std::string detail) {
  return intern({Kind::opaque,
                 std::move(role),
                 std::move(operands),
                 {TermKind::literal, std::move(detail), std::move(construct)}});
}

std::optional<Role> ExpressionReader::role(const Term& node) const {
  const auto is_named = [](const Term& term) {
    return term.kind == TermKind::iri && term.value != rdf::type;
  };
  if (is_named(node)) return Role{node.value};
  for (const Term* forward : graph_.objects(node, "owl:inverseOf")) {
    if (node.kind == TermKind::blank && is_named(*forward)) return Role{forward->value, true};
  }
  return std::nullopt;
}

ExpressionId ExpressionReader::expression(const Term& node) {
  if (OntologyGraph::is_top_class(node)) return top_expression;
  if (OntologyGraph::is(node, "owl:Nothing")) return opaque("owl:Nothing", {}, {});
  if (graph_.is_datatype(node)) return opaque({}, {}, {}, node.value);
  if (node.kind == TermKind::iri) return intern({.kind = Kind::named, .term = node});
  const auto unreadable = [&] {
    return opaque("a class expression that is malformed, cyclic or over 100 deep", {}, {}, node.value);
  };
  if (const auto known = anonymous_.find(node); known != anonymous_.end())
    return known->second ? *known->second : unreadable();
  if (node.kind == TermKind::literal || depth_ >= max_expression_depth) return unreadable();

  anonymous_[node];
  ++depth_;
  const std::optional<ExpressionId> defined = definition(node);
  --depth_;
  const ExpressionId id = defined ? *defined : unreadable();
  anonymous_[node] = id;
  return id;
}

std::vector<ExpressionId> ExpressionReader::members(const Term& node, std::string_view connective) {
  std::vector<ExpressionId> ids;
  for (const Term* member : graph_.members(node, connective)) ids.push_back(expression(*member));
  return ids;
}

std::optional<ExpressionId> ExpressionReader::definition(const Term& node) {
  std::vector<ExpressionId> parts;
  for (const auto& [connective, kind] : {std::pair("owl:intersectionOf", Kind::all_of),
                                         {"owl:unionOf", Kind::any_of},
                                         {"owl:disjointUnionOf", Kind::any_of}}) {
    if (std::vector<ExpressionId> operands = members(node, connective); !operands.empty())
      parts.push_back(combined(kind, std::move(operands)));
  }
  for (const Term* other : graph_.objects(node, "owl:complementOf"))
    parts.push_back(opaque("owl:complementOf", {}, {expression(*other)}));
  std::set<std::string> listed;
  for (const Term* member : graph_.members(node, "owl:oneOf")) listed.insert(member->value);
  if (!listed.empty()) parts.push_back(opaque("owl:oneOf", {}, {}, fmt::to_string(fmt::join(listed, " "))));
  for (const Term* property : graph_.objects(node, "owl:onProperty")) {
    if (const std::optional<Role> on = role(*property)) read_restriction(node, *on, parts);
  }
  if (parts.empty()) return std::nullopt;
  return combined(Kind::all_of, std::move(parts));
}

void ExpressionReader::read_restriction(const Term& node, const Role& role,
                                        std::vector<ExpressionId>& parts) {
  for (const Term* filler : graph_.objects(node, "owl:someValuesFrom"))
    parts.push_back(restriction(Kind::some_values, role, expression(*filler)));
  for (const Term* filler : graph_.objects(node, "owl:allValuesFrom"))
    parts.push_back(restriction(Kind::only_values, role, expression(*filler)));
  for (const Term* value : graph_.objects(node, "owl:hasValue")) {
    const bool usable = value->kind == TermKind::iri || (value->kind == TermKind::literal && !role.inverse);
    parts.push_back(usable ? intern({Kind::has_value, role, {}, *value})
                           : opaque("owl:hasValue with a blank node", role, {}, value->value));
  }
  if (!graph_.objects(node, "owl:hasSelf").empty()) parts.push_back(opaque("owl:hasSelf", role, {}));
  read_cardinalities(node, role, parts);
}

void ExpressionReader::read_cardinalities(const Term& node, const Role& role,
                                          std::vector<ExpressionId>& parts) {
  ExpressionId filler = top_expression;
  for (const std::string_view qualifier : {"owl:onClass", "owl:onDataRange"}) {
    for (const Term* range : graph_.objects(node, qualifier)) filler = expression(*range);
  }
  for (const CardinalityBound& bound : cardinality_bounds) {
    for (const Term* number : graph_.objects(node, bound.name)) {
      const NativeValue count = to_native(ValueType::bigint, number->value, xsd::integer);
      if (count.misfit || count.integer < 0) continue;
      if (bound.is_lower)
        parts.push_back(count.integer == 0 ? top_expression : restriction(Kind::some_values, role, filler));
      if (count.integer == 1 && bound.is_upper) parts.push_back(restriction(Kind::at_most_one, role, filler));
      if (count.integer > 1 || (count.integer == 0 && bound.is_upper)) {
        parts.push_back(opaque(fmt::format("{} other than 1", bound.name), role, {filler},
                               std::to_string(count.integer)));
      }
    }
  }
}

}  // namespace roost

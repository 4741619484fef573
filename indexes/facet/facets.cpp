#include "indexes/facet/facets.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "indexes/facet/buckets.h"
#include "indexes/facet/matching.h"
#include "query/algebra/printer.h"
#include "query/names/user_names.h"
#include "query/plan/triple_planner.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// Writes a SELECT of property, value and count for each property, from the best source that has it.
class FacetCounter {
 public:
  FacetCounter(const RelationWriter& writer, const Query& query, Matching& matching)
      : writer_(writer),
        terms_(writer.terms()),
        query_(query),
        matching_(matching),
        resources_(relation_of_ids(subject_, "SELECT id FROM matching", false)),
        set_(matching.set.empty() ? Sql("(SELECT roost.bitmap_agg(id) FROM matching)") : matching.set) {}

  Sql one_property(const std::string& iri, const std::optional<Expression>& bucket) {
    if (!bucket && matching_.bitsets && matching_.bitsets->has_all_values(make_iri(iri))) {
      note(iri, "Bitset " + matching_.bitsets->index().name);
      return format_sql("SELECT {}, value, count FROM {} counted", Literal(iri),
                        nested_sql(matching_.bitsets->value_counts(make_iri(iri), set_)));
    }
    const PatternPtr indexed = concept_values(iri);
    PatternPtr pattern =
        make_pattern(Join{{make_pattern(resources_),
                           indexed ? indexed : make_pattern(Bgp{{{subject_, make_iri(iri), member_}}})}});
    const Variable value = bucket ? Variable{"bucket"} : member_;
    if (bucket) pattern = make_pattern(Extend{pattern, value, *bucket});
    const Aggregate count{.distinct = bucket || indexed, .argument = Expression{subject_}};
    return counts_sql(Literal(iri),
                      writer_.write(make_pattern(Group{pattern, {value}, {{count_, count}}}), {value, count_},
                                    query_.dataset),
                      value);
  }

  Sql other_properties(const std::vector<std::string>& excluded) {
    const Variable predicate{"property"};
    if (matching_.bitsets && matching_.bitsets->has_all_values(predicate)) {
      matching_.notes.push_back("All other properties: Bitset " + matching_.bitsets->index().name);
      return format_sql("SELECT {}, value, count FROM {} counted", terms_.text(resource_term("predicate")),
                        nested_sql(matching_.bitsets->value_counts(predicate, set_, excluded)));
    }
    plan::ActiveGraph graph;
    if (query_.dataset) graph.names = query_.dataset->default_graphs;
    plan::Plan triples =
        plan::plan_other_predicates(writer_.layout(), graph, {subject_, predicate, member_}, excluded);
    const Relation counts = writer_.write(plan::make_plan(plan::Group{{predicate, member_}, {{count_, {}}}},
                                                          plan::join_of({{resources_}, std::move(triples)})),
                                          {predicate, member_, count_});
    return counts_sql(terms_.text(column_term(counts, predicate, "counted")), counts, member_);
  }

  // Those that an index answers better than a scan for all properties does.
  std::vector<std::string> indexed_properties() const {
    std::vector<std::string> iris;
    if (matching_.bitsets && matching_.bitsets->has_all_values(subject_)) return iris;
    if (matching_.bitsets && matching_.bitsets->stays_in_class())
      iris = matching_.bitsets->index().properties;
    for (const ConceptTable& table : matching_.tables) {
      for (const ConceptNode& node : table.tree()) {
        if (has_all_values(node)) iris.push_back(node.predicate);
      }
    }
    return iris;
  }

 private:
  static bool has_all_values(const ConceptNode& node) {
    return !node.predicate.empty() && node.parent == 0 && !node.incoming && !node.existential &&
           node.classes.empty();
  }

  void note(const std::string& iri, const std::string& source) {
    matching_.notes.push_back(to_string(make_iri(iri), query_.prefixes) + ": " + source);
  }

  PatternPtr concept_values(const std::string& iri) {
    for (const ConceptTable& table : matching_.tables) {
      for (std::size_t at = 0; at < table.tree().size(); ++at) {
        if (table.tree()[at].predicate != iri || !has_all_values(table.tree()[at])) continue;
        note(iri, "Facet index " + table.index_name());
        return make_pattern(table.scan({{0, subject_}, {at, member_}}));
      }
    }
    return nullptr;
  }

  Sql counts_sql(const Sql& property, const Relation& counts, const Variable& value) const {
    return format_sql("SELECT {property}, {value}, {count} FROM {counts}", arg<"property">(property),
                      arg<"value">(terms_.text(column_term(counts, value, "counted"))),
                      arg<"count">(column_term(counts, count_, "counted").value),
                      arg<"counts">(from_item_of(counts, "counted")));
  }

  const Variable subject_{"resource"};
  const Variable member_{"member"};
  const Variable count_{"resources"};
  const RelationWriter& writer_;
  const Terms& terms_;
  const Query& query_;
  Matching& matching_;
  Relation resources_;
  Sql set_;
};

Sql ranked_facets(const Terms& terms, const Matching& matching, const std::vector<Sql>& selects,
                  const FacetRequest& request) {
  // Only typed literals need the costly key, to come in the order of their values.
  const Sql order = format_sql("count DESC, CASE WHEN right(value, 1) = '>' THEN {} END NULLS FIRST, {}",
                               terms.call("sort_key", {"value"}), terms.collated("value"));
  Sql rows = nested_sql(joined(selects, "\nUNION ALL\n")) + " AS facet(property, value, count)";
  if (request.limit) {
    rows = format_sql(
        "(\nSELECT *, row_number() OVER (PARTITION BY property ORDER BY {order}) AS place\n"
        "FROM {rows}\n) AS ranked\nWHERE place <= {limit}",
        arg<"order">(order), arg<"rows">(rows), arg<"limit">(*request.limit));
  }
  return indented(format_sql(
      "WITH matching AS MATERIALIZED {ids}\nSELECT property, value, count{approximate}\n"
      "FROM {rows}\nORDER BY {property}, {order}",
      arg<"ids">(nested_sql(matching.ids)),
      arg<"approximate">(request.approximate ? format_sql(", '{}' AS approximate", matching.pruned) : Sql()),
      arg<"rows">(rows), arg<"property">(terms.collated("property")),
      arg<"order">(request.limit ? Sql("place") : order)));
}

}  // namespace

CompiledFacets compile_facets(const Query& query, const FacetRequest& request, const CatalogSource& select,
                              const CompileContext& context) {
  const Mapping& mapping = context.mapping;
  const QueryOptions& options = context.options;
  std::map<std::string, std::optional<Expression>> properties;
  for (const std::string& name : request.properties) properties[known_property(select, mapping, name)];
  for (const std::string& bucket : request.buckets) {
    const std::size_t sign = bucket.rfind('=');
    if (sign == std::string::npos)
      throw UsageError(fmt::format("write a bucket as PROPERTY=WIDTH, not '{}'", bucket));
    properties[known_property(select, mapping, bucket.substr(0, sign))] = bucket_of(bucket.substr(sign + 1));
  }
  const plan::StoreLayout layout(mapping, options.asserted);
  const RelationWriter writer(layout, options.c_locale, query.base);
  Matching matching = find_matching(query, writer, context, request.approximate);
  FacetCounter counter(writer, query, matching);
  if (request.properties.empty()) {
    for (const std::string& iri : counter.indexed_properties()) properties[iri];
  }
  std::vector<Sql> selects;
  std::vector<std::string> counted;
  for (const auto& [iri, bucket] : properties) {
    selects.push_back(counter.one_property(iri, bucket));
    counted.push_back(iri);
  }
  if (request.properties.empty()) selects.push_back(counter.other_properties(counted));
  CompiledQuery compiled{
      .sql = ranked_facets(writer.terms(), matching, selects, request),
      .columns = {{"property"}, {"value"}, {"count", std::string(datatype_iri(Scalar::integer))}}};
  if (request.approximate)
    compiled.columns.push_back({"approximate", std::string(datatype_iri(Scalar::boolean))});
  return {std::move(compiled), matching.pruned, std::move(matching.notes)};
}

}  // namespace roost::sparql

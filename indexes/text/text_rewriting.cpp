#include "indexes/text/text_rewriting.h"

#include <fmt/core.h>

#include <algorithm>

#include "indexes/patterns/group_parts.h"
#include "indexes/text/search_patterns.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"
#include "query/syntax/text_vocabulary.h"

namespace roost::sparql {
namespace {

// FILTER(bif:contains(?o, "words")) says what the triple does.
std::optional<TriplePattern> as_search_triple(const Expression& test) {
  const auto* call = std::get_if<IriCall>(&test.node);
  if (call == nullptr || !text::is_virtuoso_contains(call->iri) || call->arguments.size() != 2)
    return std::nullopt;
  const auto* literal = std::get_if<Variable>(&call->arguments.front().node);
  const auto* words = std::get_if<Term>(&call->arguments.back().node);
  if (literal == nullptr || words == nullptr) return std::nullopt;
  return TriplePattern{*literal, make_iri(call->iri), *words};
}

bool has_search(const Pattern& pattern) {
  const auto* bgp = std::get_if<Bgp>(&pattern.node);
  const auto below = [](const Pattern* inner) { return has_search(*inner); };
  const auto in_expression = [&](const Expression* expression) {
    return std::ranges::any_of(plan::exists_patterns(*expression), below) ||
           std::ranges::any_of(plan::conjuncts_of(*expression),
                               [](const Expression& test) { return as_search_triple(test).has_value(); });
  };
  return (bgp != nullptr && std::ranges::any_of(bgp->triples, is_search_triple)) ||
         std::ranges::any_of(inputs_of(pattern), below) ||
         std::ranges::any_of(expressions_of(pattern), in_expression);
}

class TextRewriter {
 public:
  TextRewriter(const Mapping& mapping, const QueryOptions& options, SearchScope scope)
      : layout_(mapping, false),
        writer_(layout_, options.c_locale),
        scope_(scope),
        hides_inferred_(options.asserted && mapping.inference == Inference::on) {}

  PatternPtr rewrite(const PatternPtr& pattern) {
    if (!has_search(*pattern) || std::holds_alternative<Service>(pattern->node)) return pattern;
    Pattern copy = std::holds_alternative<Filter>(pattern->node) ? *with_tests_as_triples(pattern) : *pattern;
    if (auto* bgp = std::get_if<Bgp>(&copy.node)) return rewrite_triples(std::move(bgp->triples));
    const SearchScope outside = scope_;
    scope_.named_graphs = scope_.named_graphs || std::holds_alternative<Graph>(copy.node);
    copy = with_inputs(std::move(copy), [&](const PatternPtr& input) { return rewrite(input); });
    scope_ = outside;
    return std::make_shared<const Pattern>(std::move(copy));
  }

 private:
  static PatternPtr with_tests_as_triples(const PatternPtr& filter) {
    GroupParts parts(filter);
    std::erase_if(parts.steps, [&](const Pattern& step) {
      const auto* test = std::get_if<Filter>(&step.node);
      const std::optional<TriplePattern> triple =
          test != nullptr ? as_search_triple(test->condition) : std::nullopt;
      if (triple) parts.triples.push_back(*triple);
      return triple.has_value();
    });
    return parts.joined_with(nullptr);
  }

  PatternPtr rewrite_triples(std::vector<TriplePattern> triples) {
    std::vector<PatternPtr> operands;
    for (const SearchPattern& search : take_searches(triples)) operands.push_back(hits_of(search));
    if (!triples.empty()) operands.push_back(make_pattern(Bgp{std::move(triples)}));
    return operands.size() == 1 ? operands.front() : make_pattern(Join{std::move(operands)});
  }

  // Gives the relation a column for the part. A constant, or a variable that it has already, gets a test.
  Variable bind_column(const std::optional<VarOrTerm>& part, const SqlTerm& term, Relation& relation,
                       std::vector<Expression>& tests) {
    const auto* variable = part ? std::get_if<Variable>(&*part) : nullptr;
    const bool is_new = variable != nullptr && !relation.columns.contains(*variable);
    Variable column = is_new ? *variable : Variable{fmt::format(".hit_{}", ++columns_)};
    relation.columns[column] = term;
    if (part && !is_new)
      tests.push_back(
          {Call{Function::same_term,
                {{column}, std::visit([](const auto& known) { return Expression{known}; }, *part)}}});
    return column;
  }

  PatternPtr hits_of(const SearchPattern& pattern) {
    // An index does not know in which named graph a literal is, nor whether it is inferred. The tables tell.
    const bool must_verify = scope_.named_graphs || hides_inferred_;
    TextSearch search = pattern.search;
    if (must_verify) search.limit.reset();
    Relation relation{"Text search " + to_string(make_literal(search.text)),
                      hits_sql(writer_, search, scope_)};
    std::vector<Expression> tests;
    const SqlTerm literal_column = text_term("literal", literal_kinds, false);
    const Variable subject = bind_column(pattern.subject, resource_term("subject", "uri"), relation, tests);
    const Variable predicate = bind_column(pattern.predicate, resource_term("predicate"), relation, tests);
    const Variable score =
        bind_column(pattern.score, literal_term(Scalar::real, "score", false), relation, tests);
    const Variable literal =
        bind_column(search.highlight ? std::nullopt : pattern.literal, literal_column, relation, tests);
    if (search.highlight)
      bind_column(pattern.literal, text_term("snippet", other_literal_kind, false), relation, tests);

    PatternPtr hits = make_pattern(std::move(relation));
    if (must_verify) {
      const VarOrTerm property =
          search.properties.size() == 1 ? VarOrTerm(make_iri(search.properties.front())) : predicate;
      hits = make_pattern(Join{{hits, make_pattern(Bgp{{{subject, property, literal}}})}});
    }
    if (must_verify && pattern.search.limit) {
      const PatternPtr best_first = make_pattern(OrderBy{hits, {{{score}, true}, {{subject}}}});
      hits = make_pattern(
          Slice{make_pattern(Project{best_first, in_scope_variables(*hits)}), 0, *pattern.search.limit});
    }
    for (Expression& test : tests) hits = make_pattern(Filter{hits, std::move(test)});
    return hits;
  }

  plan::StoreLayout layout_;
  RelationWriter writer_;
  SearchScope scope_;
  bool hides_inferred_;
  int columns_ = 0;
};

}  // namespace

Pass text_search_pass() {
  return {"text search", Pass::Kind::required, [](Compilation& compilation) {
            Query& query = compilation.query;
            if (!has_search(*query.pattern)) return;
            const SearchScope scope{query.dataset.has_value(), compilation.options.for_later};
            query.pattern =
                TextRewriter(compilation.mapping, compilation.options, scope).rewrite(query.pattern);
          }};
}

}  // namespace roost::sparql

#include "indexes/facet/concept_tree.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "core/rdf/vocabulary.h"
#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"
#include "query/plan/filter_placement.h"
#include "query/plan/row_planner.h"

namespace roost::sparql {
namespace {

// A variable takes up to four columns, and a row holds about 300.
constexpr std::size_t most_concept_variables = 64;

class ConceptReader {
 public:
  ConceptReader(const Query& query, const std::string& name) : query_(query), name_(name) {}

  ConceptTree read() {
    const auto* select = std::get_if<Select>(&query_.form);
    if (select == nullptr || select->variables.empty() || query_.dataset)
      refuse("a facet index needs a SELECT, with no FROM, whose first variable is the root");
    collect(*query_.pattern, false);
    ConceptTree tree = {{select->variables.front()}};
    for (std::size_t at = 0; at < tree.size(); ++at) {
      std::erase_if(triples_, [&](const Entry& entry) { return attach(tree, at, entry); });
      if (tree.size() > most_concept_variables)
        throw LimitError(
            fmt::format("{}: a facet index has at most {} variables", name_, most_concept_variables));
    }
    if (!triples_.empty())
      refuse(triples_.front().triple, "is not connected to ?" + tree.front().variable.name);
    if (tree.front().classes.empty())
      refuse(fmt::format("the root needs a class: add `?{} a CLASS`", tree.front().variable.name));
    return tree;
  }

 private:
  struct Entry {
    TriplePattern triple;
    bool existential = false;
  };

  [[noreturn]] void refuse(const std::string& problem) const { throw Error(name_ + ": " + problem); }

  [[noreturn]] void refuse(const TriplePattern& triple, const std::string& problem) const {
    refuse(fmt::format("`{} {} {}` {}", to_string(triple.subject, query_.prefixes),
                       to_string(triple.predicate, query_.prefixes),
                       to_string(triple.object, query_.prefixes), problem));
  }

  void collect(const Pattern& pattern, bool existential) {
    const auto& node = pattern.node;
    if (const auto* bgp = std::get_if<Bgp>(&node)) {
      for (const TriplePattern& triple : bgp->triples) triples_.push_back({triple, existential});
    } else if (!std::holds_alternative<Join>(node) && !std::holds_alternative<LeftJoin>(node) &&
               !std::holds_alternative<Filter>(node) && &pattern != query_.pattern.get() &&
               !(std::holds_alternative<Project>(node) && is_distinct_of(pattern))) {
      const std::string text = to_string(pattern, query_.prefixes);
      refuse("a facet index takes only triples, OPTIONAL and FILTER EXISTS, and not " +
             text.substr(0, text.find_first_of(" \n")));
    }
    for (const Pattern* input : inputs_of(pattern)) collect(*input, existential);
    for (const Expression* condition : expressions_of(pattern)) {
      for (const Expression& test : plan::conjuncts_of(*condition)) {
        const auto* exists = std::get_if<Exists>(&test.node);
        if (exists == nullptr)
          refuse(
              fmt::format("a facet index holds all values, so it cannot filter by {}; filter in the queries",
                          to_string(test, query_.prefixes)));
        collect(*exists->pattern, true);
      }
    }
  }

  bool is_distinct_of(const Pattern& pattern) const {
    const auto* distinct = std::get_if<Distinct>(&query_.pattern->node);
    return distinct != nullptr && distinct->input.get() == &pattern;
  }

  bool attach(ConceptTree& tree, std::size_t at, const Entry& entry) const {
    const TriplePattern& triple = entry.triple;
    const VarOrTerm own = tree[at].variable;
    if (triple.subject != own && triple.object != own) return false;
    const std::string predicate(plan::constant_iri(triple.predicate));
    if (predicate.empty()) refuse(triple, "needs an IRI as its predicate");
    if (predicate == rdf::type && !plan::constant_iri(triple.object).empty()) {
      if (entry.existential != tree[at].existential)
        refuse(triple, "must stand with the triple that brings in its subject");
      tree[at].classes.emplace_back(plan::constant_iri(triple.object));
      return true;
    }
    const bool incoming = triple.subject != own;
    const auto* other = std::get_if<Variable>(incoming ? &triple.subject : &triple.object);
    if (other == nullptr) refuse(triple, "needs a variable at each end");
    if (std::ranges::count(tree, *other, &ConceptNode::variable) > 0)
      refuse(triple, "closes a cycle, and the pattern must be a tree");
    if (tree[at].existential && !entry.existential)
      refuse(triple, "hangs on a variable of FILTER EXISTS, and must stand inside it");
    tree.push_back({*other, at, predicate, incoming, entry.existential});
    return true;
  }

  const Query& query_;
  const std::string& name_;
  std::vector<Entry> triples_;
};

}  // namespace

TriplePattern ConceptNode::link(const VarOrTerm& from_parent, const VarOrTerm& own) const {
  return {incoming ? own : from_parent, make_iri(predicate), incoming ? from_parent : own};
}

std::size_t anchor_of(const ConceptTree& tree, std::size_t at) {
  do {
    at = tree[at].parent;
  } while (tree[at].existential);
  return at;
}

Variable node_variable(std::size_t at) { return {fmt::format("n{}", at)}; }

ConceptTree read_concept_tree(const Query& query, const std::string& name) {
  return ConceptReader(query, name).read();
}

}  // namespace roost::sparql

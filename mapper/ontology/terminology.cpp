#include "mapper/ontology/terminology.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/ontology/expression_reader.h"

namespace roost {
namespace {

constexpr std::array<std::string_view, 7> unused_predicates = {
    "owl:disjointWith", "owl:propertyDisjointWith", "owl:differentFrom",  "owl:hasKey",
    "owl:sameAs",       "owl:withRestrictions",     "owl:disjointUnionOf"};
constexpr std::array<std::string_view, 8> unused_types = {"owl:AllDisjointClasses",
                                                          "owl:AllDisjointProperties",
                                                          "owl:AllDifferent",
                                                          "owl:AsymmetricProperty",
                                                          "owl:IrreflexiveProperty",
                                                          "owl:ReflexiveProperty",
                                                          "owl:NegativePropertyAssertion",
                                                          "swrl:Imp"};

class TerminologyReader {
 public:
  explicit TerminologyReader(const Ontology& ontology)
      : graph_(ontology), reader_(graph_, result_.expressions) {}

  Terminology run() && {
    const Term* previous = nullptr;
    for (const Quad& quad : graph_.statements()) {
      subject_ = &quad.subject;
      if (previous == nullptr || *previous != quad.subject) read_definition();
      previous = subject_;
      quad.predicate.value == rdf::type ? read_type(quad.object)
                                        : read_statement(quad.predicate, quad.object);
    }
    return std::move(result_);
  }

 private:
  using Kind = ClassExpression::Kind;
  enum class Side : std::uint8_t { condition, conclusion };

  // An axiom with no name of its own goes by the terms that it lists.
  void leave_out(std::string_view construct) {
    std::set<Term>& terms = result_.unused[std::string(construct)];
    std::vector<const Term*> names = {subject_};
    for (const std::string_view list : {"owl:members", "owl:distinctMembers"}) {
      if (const auto listed = graph_.members(*subject_, list); !listed.empty()) names = listed;
    }
    for (const Term* name : names) terms.insert(*name);
  }

  // Notes what no rule can recognise in data, or conclude of it. `seen` keeps shared parts from blowing up.
  void note_unused(ExpressionId id, Side side, std::set<ExpressionId>& seen) {
    const ClassExpression& expression = result_.expressions[id];
    if (!seen.insert(id).second) return;
    if (expression.kind == Kind::opaque) {
      if (!construct_of(expression).empty()) return leave_out(construct_of(expression));
      if (side == Side::condition) leave_out("a datatype as a condition");
    } else if (side == Side::conclusion && expression.kind == Kind::any_of) {
      leave_out("owl:unionOf as a conclusion");
    } else if (side == Side::condition && expression.kind == Kind::only_values) {
      leave_out("owl:allValuesFrom as a condition");
    } else if (side == Side::condition && expression.kind == Kind::at_most_one) {
      leave_out("a maximum cardinality as a condition");
    } else {
      for (const ExpressionId operand : expression.operands) note_unused(operand, side, seen);
    }
  }

  void include(ExpressionId narrower, ExpressionId wider) {
    if (narrower == wider || wider == top_expression) return;
    const Kind conclusion = result_.expressions[wider].kind;
    if (narrower == top_expression && (conclusion == Kind::named || conclusion == Kind::has_value))
      return leave_out("a conclusion about every owl:Thing");
    for (const auto& [id, side] : {std::pair(narrower, Side::condition), {wider, Side::conclusion}}) {
      std::set<ExpressionId> seen;
      note_unused(id, side, seen);
    }
    result_.inclusions.emplace(narrower, wider);
  }

  void equate(ExpressionId left, ExpressionId right) {
    include(left, right);
    include(right, left);
  }

  void read_definition() {
    if (subject_->kind != TermKind::iri || graph_.is_datatype(*subject_)) return;
    if (const auto definition = reader_.definition(*subject_))
      equate(reader_.expression(*subject_), *definition);
  }

  std::optional<Role> role(const Term& node) {
    std::optional<Role> found = reader_.role(node);
    if (!found) leave_out("rdf:type or a blank node as a property");
    return found;
  }

  void read_type(const Term& type) {
    const auto is = [&](std::string_view name) { return OntologyGraph::is(type, name); };
    if (const auto* unused = std::ranges::find_if(unused_types, is); unused != unused_types.end())
      return leave_out(*unused);
    const bool functional = is("owl:FunctionalProperty");
    const bool inverse_functional = is("owl:InverseFunctionalProperty");
    if (!functional && !inverse_functional && !is("owl:SymmetricProperty") && !is("owl:TransitiveProperty"))
      return;
    const std::optional<Role> own = role(*subject_);
    if (!own) return;
    if (functional || inverse_functional) {
      include(top_expression,
              reader_.restriction(Kind::at_most_one, functional ? *own : own->reversed(), top_expression));
    } else {
      imply(is("owl:SymmetricProperty") ? std::vector{own->reversed()} : std::vector{*own, *own}, *own);
    }
  }

  void imply(std::vector<Role> chain, Role implied) {
    result_.role_inclusions.emplace(std::move(chain), std::move(implied));
  }

  void read_chain(const Role& implied, const Term& list) {
    std::vector<Role> chain;
    for (const Term* member : graph_.list(list)) {
      const std::optional<Role> step = role(*member);
      if (!step) return;
      chain.push_back(*step);
    }
    if (!chain.empty()) imply(std::move(chain), implied);
  }

  void read_property_axiom(const Role& own, const Term& predicate, const Term& object) {
    const auto is = [&](std::string_view name) { return OntologyGraph::is(predicate, name); };
    if (is("owl:propertyChainAxiom")) return read_chain(own, object);
    if (is("rdfs:domain") || is("rdfs:range")) {
      return include(
          reader_.restriction(Kind::some_values, is("rdfs:domain") ? own : own.reversed(), top_expression),
          reader_.expression(object));
    }
    std::optional<Role> other = role(object);
    if (!other) return;
    if (is("owl:inverseOf")) other = other->reversed();
    if (*other == own) return;
    imply({own}, *other);
    if (!is("rdfs:subPropertyOf")) imply({*other}, own);
  }

  void read_statement(const Term& predicate, const Term& object) {
    const auto is = [&](std::string_view name) { return OntologyGraph::is(predicate, name); };
    if (const auto* unused = std::ranges::find_if(unused_predicates, is); unused != unused_predicates.end()) {
      leave_out(is("owl:disjointUnionOf") ? "the disjointness of owl:disjointUnionOf" : *unused);
    } else if (is("rdfs:subClassOf") || is("owl:equivalentClass")) {
      if (graph_.is_datatype(*subject_)) return;
      const ExpressionId own = reader_.expression(*subject_);
      const ExpressionId other = reader_.expression(object);
      is("rdfs:subClassOf") ? include(own, other) : equate(own, other);
    } else if (is("rdfs:domain") || is("rdfs:range") || is("rdfs:subPropertyOf") || is("owl:inverseOf") ||
               is("owl:equivalentProperty") || is("owl:propertyChainAxiom")) {
      if (const std::optional<Role> own = role(*subject_)) read_property_axiom(*own, predicate, object);
    }
  }

  OntologyGraph graph_;
  Terminology result_;
  ExpressionReader reader_;
  const Term* subject_ = nullptr;  // of the axiom at hand
};

}  // namespace

Terminology read_terminology(const Ontology& ontology) { return TerminologyReader(ontology).run(); }

}  // namespace roost

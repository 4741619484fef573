#include <fmt/core.h>

#include <map>
#include <utility>

#include "query/algebra/traversal.h"
#include "query/syntax/dataset_parser.h"
#include "query/syntax/parser.h"
#include "query/syntax/pattern_parser.h"

namespace roost::sparql {
namespace {

PatternPtr pattern_of_quads(const std::vector<QuadPattern>& quads) {
  JoinBuilder join;
  for (auto quad = quads.begin(); quad != quads.end();) {
    const std::optional<VarOrTerm>& graph = quad->graph;
    Bgp bgp;
    for (; quad != quads.end() && quad->graph == graph; ++quad) bgp.triples.push_back(quad->triple);
    const PatternPtr triples = make_pattern(std::move(bgp));
    join.add(graph ? make_pattern(Graph{*graph, triples}) : triples);
  }
  return join.take();
}

std::vector<Variable> template_variables(const Modify& modify) {
  std::vector<QuadPattern> quads = modify.deleted;
  quads.insert(quads.end(), modify.inserted.begin(), modify.inserted.end());
  return in_scope_variables(*pattern_of_quads(quads));
}

class UpdateParser {
 public:
  UpdateParser(std::string_view text, const ParseOptions& options)
      : tokens_(text, options.name), terms_(tokens_, options) {}

  Update parse() {
    do {
      terms_.prologue();
      if (tokens_.at(TokenKind::end)) break;
      update_.operations.push_back(operation());
    } while (tokens_.accept(";"));
    if (!tokens_.at(TokenKind::end)) tokens_.fail_expected("';' or the end of the update");
    return std::move(update_);
  }

 private:
  UpdateOperation operation() {
    if (tokens_.accept("LOAD")) return load();
    if (tokens_.accept("CLEAR") || tokens_.accept("DROP")) return clear();
    if (tokens_.accept("ADD")) return transfer(Transfer::Kind::add);
    if (tokens_.accept("COPY")) return transfer(Transfer::Kind::copy);
    if (tokens_.accept("MOVE")) return transfer(Transfer::Kind::move);
    if (tokens_.accept("CREATE")) {
      const bool silent = tokens_.accept("SILENT");
      return Create{graph_reference(), silent};
    }
    if (tokens_.accept("WITH")) {
      const GraphName with = terms_.iri();
      if (!tokens_.at("DELETE") && !tokens_.at("INSERT")) tokens_.fail_expected("DELETE or INSERT");
      return modify(tokens_.take().value == "DELETE", with);
    }
    if (tokens_.accept("INSERT")) {
      if (tokens_.accept("DATA")) return InsertData{data(insert_data_rules())};
      return modify(false, std::nullopt);
    }
    if (tokens_.accept("DELETE")) {
      if (tokens_.accept("DATA")) return DeleteData{data({.clause = "DELETE DATA", .variables = false})};
      return tokens_.accept("WHERE") ? delete_where() : modify(true, std::nullopt);
    }
    for (const auto* keyword : {"SELECT", "ASK", "CONSTRUCT", "DESCRIBE"}) {
      if (tokens_.at(keyword))
        tokens_.fail(tokens_.offset(), "this is a query, not an update; use `roost query`");
    }
    tokens_.fail_expected("INSERT, DELETE, WITH, LOAD, CLEAR, DROP, CREATE, ADD, COPY or MOVE");
  }

  std::string graph_reference() {
    tokens_.expect("GRAPH");
    return terms_.iri();
  }

  GraphName graph_or_default() {
    if (tokens_.accept("DEFAULT")) return std::nullopt;
    tokens_.accept("GRAPH");
    return terms_.iri();
  }

  Load load() {
    Load result{.silent = tokens_.accept("SILENT")};
    const bool as_written = tokens_.at(TokenKind::iri) && terms_.base().empty();
    result.source = as_written ? tokens_.take().value : terms_.iri();
    if (tokens_.accept("INTO")) result.destination = graph_reference();
    return result;
  }

  Clear clear() {
    const bool silent = tokens_.accept("SILENT");
    if (tokens_.accept("DEFAULT")) return {Clear::Target::default_graph, {}, silent};
    if (tokens_.accept("NAMED")) return {Clear::Target::named_graphs, {}, silent};
    if (tokens_.accept("ALL")) return {Clear::Target::all, {}, silent};
    if (!tokens_.at("GRAPH")) tokens_.fail_expected("GRAPH, DEFAULT, NAMED or ALL");
    return {Clear::Target::graph, graph_reference(), silent};
  }

  Transfer transfer(Transfer::Kind kind) {
    Transfer result{.kind = kind, .silent = tokens_.accept("SILENT")};
    result.source = graph_or_default();
    tokens_.expect("TO");
    result.destination = graph_or_default();
    return result;
  }

  std::vector<QuadPattern> quads(const TripleRules& rules, const GraphName& with = std::nullopt) {
    TriplesParser triples(tokens_, terms_, rules);
    std::vector<QuadPattern> result;
    const auto read_block = [&](const std::optional<VarOrTerm>& graph) {
      for (TriplePattern& triple : triples.block().patterns) result.push_back({std::move(triple), graph});
    };
    std::optional<VarOrTerm> outer_graph;
    if (with) outer_graph = make_iri(*with);

    tokens_.expect("{");
    for (read_block(outer_graph); tokens_.accept("GRAPH"); read_block(outer_graph)) {
      const VarOrTerm graph = rules.variables ? terms_.variable_or_iri() : make_iri(terms_.iri());
      tokens_.expect("{");
      read_block(graph);
      tokens_.expect("}");
      tokens_.accept(".");
    }
    if (!tokens_.accept("}"))
      tokens_.fail_expected(fmt::format("a triple, GRAPH or '}}' in {}", rules.clause));
    return result;
  }

  std::vector<Quad> data(const TripleRules& rules) {
    const auto term = [](VarOrTerm& part) { return std::get<Term>(std::move(part)); };
    std::vector<Quad> result;
    for (auto& [triple, graph] : quads(rules)) {
      result.push_back({term(triple.subject), term(triple.predicate), term(triple.object), std::nullopt});
      if (graph) result.back().graph = term(*graph);
    }
    return result;
  }

  TripleRules insert_data_rules() {
    TripleRules rules = template_rules("INSERT DATA", terms_);
    rules.variables = false;
    rules.blank_node = [this, as_term = rules.blank_node](const std::optional<std::string>& label,
                                                          std::size_t offset) {
      const std::size_t current = update_.operations.size();
      if (label && operation_of_label_.try_emplace(*label, current).first->second != current) {
        tokens_.fail(offset, fmt::format("_:{} is already used in an earlier operation", *label));
      }
      return as_term(label, offset);
    };
    return rules;
  }

  Modify delete_where() {
    Modify result{.deleted = quads({.clause = "DELETE WHERE"})};
    set_where(result, pattern_of_quads(result.deleted));
    return result;
  }

  // The first keyword has been read.
  Modify modify(bool deletes, const GraphName& with) {
    Modify result;
    if (deletes) result.deleted = quads({.clause = "a DELETE template"}, with);
    if (!deletes || tokens_.accept("INSERT"))
      result.inserted = quads(template_rules("an INSERT template", terms_), with);
    result.where.dataset = parse_dataset(tokens_, terms_, "USING");
    if (with && !result.where.dataset) result.where.dataset = Dataset{{*with}, std::nullopt};
    if (!tokens_.accept("WHERE"))
      tokens_.fail_expected("WHERE (fixed triples take INSERT DATA or DELETE DATA)");
    set_where(result, PatternParser(tokens_, terms_).group());
    return result;
  }

  void set_where(Modify& modify, PatternPtr pattern) const {
    const std::vector<Variable> variables = template_variables(modify);
    modify.where.form = Select{variables};
    modify.where.pattern = make_pattern(Project{std::move(pattern), variables});
    modify.where.base = terms_.base();
    tokens_.check_depth(height_of(*modify.where.pattern));
  }

  TokenStream tokens_;
  TermParser terms_;
  Update update_;
  std::map<std::string, std::size_t> operation_of_label_;
};

}  // namespace

Update parse_update(std::string_view text, const ParseOptions& options) {
  return UpdateParser(text, options).parse();
}

}  // namespace roost::sparql

#include <set>
#include <utility>

#include "query/algebra/traversal.h"
#include "query/syntax/dataset_parser.h"
#include "query/syntax/parser.h"
#include "query/syntax/select_parser.h"

namespace roost::sparql {
namespace {

Bgp with_blank_nodes_as_variables(std::vector<TriplePattern> triples) {
  for (TriplePattern& triple : triples) {
    for (VarOrTerm* part : {&triple.subject, &triple.object}) {
      const auto* term = std::get_if<Term>(part);
      if (term != nullptr && term->kind == TermKind::blank) *part = Variable{"._" + term->value};
    }
  }
  return {std::move(triples)};
}

class QueryParser {
 public:
  QueryParser(std::string_view text, const ParseOptions& options)
      : tokens_(text, options.name), terms_(tokens_, options) {}

  Query parse() {
    terms_.prologue();
    query_.base = terms_.base();
    query_.prefixes = terms_.prefixes();
    if (tokens_.accept("SELECT")) {
      select_.projection();
      dataset();
      query_.form = Select{modify(select_.where_clause())};
    } else if (tokens_.accept("ASK")) {
      dataset();
      modify(select_.where_clause());
      query_.form = Ask{};
    } else if (tokens_.accept("CONSTRUCT")) {
      query_.form = construct();
    } else if (tokens_.accept("DESCRIBE")) {
      query_.form = describe();
    } else {
      fail_unknown_form();
    }
    if (!tokens_.at(TokenKind::end)) tokens_.fail_expected("the end of the query");
    return std::move(query_);
  }

 private:
  void dataset() { query_.dataset = parse_dataset(tokens_, terms_, "FROM"); }

  std::vector<Variable> modify(PatternPtr where) {
    auto [pattern, variables] = select_.modified(std::move(where));
    query_.pattern = pattern;
    return variables;
  }

  Construct construct() {
    const bool has_template = tokens_.at("{");
    if (!has_template) {
      dataset();
      tokens_.expect("WHERE");
    }
    tokens_.expect("{");
    Construct form{
        TriplesParser(tokens_, terms_, template_rules("a CONSTRUCT template", terms_)).block().patterns};
    if (!tokens_.accept("}"))
      tokens_.fail_expected("a triple or '}' (a CONSTRUCT template holds only triples)");
    if (has_template) dataset();
    select_.project(in_scope_variables(Pattern{Bgp{form.triples}}));
    modify(has_template ? select_.where_clause() : make_pattern(with_blank_nodes_as_variables(form.triples)));
    return form;
  }

  Describe describe() {
    Describe form;
    const bool all = tokens_.accept("*");
    if (all) {
      select_.project_all();
    } else {
      std::set<Variable> variables;
      do {
        const VarOrTerm& resource = form.resources.emplace_back(terms_.variable_or_iri());
        if (const auto* variable = std::get_if<Variable>(&resource)) variables.insert(*variable);
      } while (tokens_.at(TokenKind::variable) || terms_.at_iri());
      select_.project({variables.begin(), variables.end()});
    }
    dataset();
    const bool has_where = tokens_.at("WHERE") || tokens_.at("{");
    const std::vector<Variable> variables = modify(has_where ? select_.where_clause() : make_pattern(Bgp{}));
    if (all) form.resources.assign(variables.begin(), variables.end());
    return form;
  }

  [[noreturn]] void fail_unknown_form() const {
    for (const auto* keyword :
         {"INSERT", "DELETE", "WITH", "LOAD", "CLEAR", "DROP", "CREATE", "ADD", "COPY", "MOVE"}) {
      if (tokens_.at(keyword))
        tokens_.fail(tokens_.offset(), "this is an update, not a query; use `roost update`");
    }
    tokens_.fail_expected("SELECT, ASK, CONSTRUCT or DESCRIBE");
  }

  TokenStream tokens_;
  TermParser terms_;
  PatternParser patterns_{tokens_, terms_};
  SelectParser select_{tokens_, terms_, patterns_};
  Query query_;
};

}  // namespace

Query parse_query(std::string_view text, const ParseOptions& options) {
  return QueryParser(text, options).parse();
}

}  // namespace roost::sparql

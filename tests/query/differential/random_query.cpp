#include "tests/query/differential/random_query.h"

#include <map>

#include "core/rdf/vocabulary.h"
#include "tests/query/differential/random_graph.h"

namespace roost::testing {
namespace {

// A grammar: "~name;" stands for one of that rule's texts. The first `simple` ones end the recursion.
struct GrammarRule {
  std::size_t simple;
  std::vector<std::string> texts;
};

// Two things are kept out because SPARQL leaves them open. Computed numbers (?m, ?n) are never used
// where their spelling shows, and EXISTS holds only what substitution is well defined for.
const std::map<std::string, GrammarRule>& query_grammar() {
  static const std::map<std::string, GrammarRule> rules{
      {"query",
       {0,
        {"SELECT * ~where;", "SELECT * ~where;", "~select;", "~select;", "~select;",
         "SELECT * ~where; ~order;", "ASK ~where;",
         "CONSTRUCT { ~node_var; :r ~var; . ~var; ~var; :n1 } ~where;", "SELECT * ~from; ~from; ~where;"}}},
      {"update",
       {0,
        {"DELETE { ~changed; } INSERT { ~changed; ~changed; } WHERE { ~matched; }",
         "INSERT { ~fact; ~fact; ~fact; } WHERE {}",
         "DELETE { ?a ?p ?x } INSERT { ~changed; } WHERE { ?a ?p ?x FILTER(sameTerm(?a, ~node;) && ?x "
         "~comparison; ~constant;) }",
         "DELETE WHERE { ~node; ~property; ?x }", "DELETE WHERE { ~node; a ?x }",
         "WITH :g1 DELETE { ~changed; } INSERT { ~changed; } WHERE { ~matched; }"}}},
      {"matched",
       {0,
        {"?a ~property; ?x", "?a ~link; ?x", "?a a ~class; OPTIONAL { ?a ~property; ?x }",
         "GRAPH ?g { ?a ~property; ?x }"}}},
      {"changed",
       {0,
        {"?a ~property; ?x .", "?x ~link; ?a .", "?a a ~class; .", "?a ~property_and_value; .",
         "GRAPH :g2 { ?a ~property; ?x }"}}},
      {"fact",
       {0,
        {"~node; ~property; ~constant; .", "~node; ~property_and_value; .", "~node; a ~class; .",
         "~node; a ~constant; .", ":new ~property_and_value; ."}}},
      {"from", {4, {"FROM :g1", "FROM :g2", "FROM NAMED :g1", "FROM NAMED :none"}}},
      {"select",
       {2,
        {"SELECT ~distinct; ~var; ~var; ~where;", "SELECT (~aggregate; AS ?n) ~where;",
         "SELECT ~distinct; ?a ?x ~where; ORDER BY ?a DESC(?x) ~slice;",
         "SELECT ~distinct; ?x ~where; ORDER BY ?x ~slice;",
         "SELECT ?a ~where; ORDER BY DESC(~value;) ?a ~slice;",
         "SELECT ?a (~aggregate; AS ?n) ~where; GROUP BY ?a ~having;",
         "SELECT ?x (~aggregate; AS ?n) (~aggregate; AS ?m) ~where; GROUP BY ?x ORDER BY ?n",
         "SELECT ?t (~aggregate; AS ?n) ~where; GROUP BY (~term; AS ?t)",
         "SELECT DISTINCT (~number; AS ?m) ~where;", "SELECT ?a ?x (~test; AS ?u) (~term; AS ?t) ~where;"}}},
      {"distinct", {2, {"", "DISTINCT"}}},
      {"slice", {4, {"", "LIMIT 2", "OFFSET 1", "LIMIT 3 OFFSET 2"}}},
      {"order", {3, {"ORDER BY ~var;", "ORDER BY DESC(~var;) ~var;", "ORDER BY ~value_var; ~var;"}}},
      {"having", {3, {"", "", "HAVING (~aggregate; > 1)"}}},
      {"aggregate",
       {9,
        {"COUNT(*)", "COUNT(DISTINCT *)", "COUNT(~distinct; ~var;)", "SUM(~distinct; ~value_var;)",
         "AVG(~value_var;)", "MIN(~var;)", "MAX(~value_var;)", "SAMPLE(~value_var;)",
         "GROUP_CONCAT(DISTINCT STR(~value_var;))", "SUM(~value;)", "MAX(~value;)"}}},
      {"where",
       {2,
        {"{ ~triple; }", "{ ~triple; ~triple; }", "{ ~triple; ~element; }", "{ ~triple; ~element; }",
         "{ ~element; ~element; }", "{ ~triple; ~element; ~element; }"}}},
      {"element",
       {3,
        {"~triple;",
         "~triple;",
         "~values;",
         "OPTIONAL ~where;",
         "OPTIONAL ~where;",
         "OPTIONAL { ~triple; FILTER(~test;) }",
         "~where; UNION ~where;",
         "MINUS ~where;",
         "FILTER(~test;)",
         "FILTER(~test;)",
         "FILTER(~test;)",
         "FILTER ~exists;",
         "BIND(~term; AS ~new_var;)",
         "BIND(~number; AS ?m)",
         "BIND(~test; AS ?u)",
         "~where;",
         "GRAPH ~graph; ~where;",
         "~path_triple;",
         "~path_triple;",
         "{ ~subquery; }"}}},
      {"subquery",
       {0,
        {"SELECT ~distinct; ~var; ~var; ~where;", "SELECT ?a ~where; ORDER BY ?a ~slice;",
         "SELECT ?a (~aggregate; AS ?n) ~where; GROUP BY ?a", "SELECT (~aggregate; AS ?n) ~where;"}}},
      {"exists",
       {2,
        {"EXISTS { ~triple; }", "NOT EXISTS { ~triple; }", "EXISTS { ~triple; ~exists_element; }",
         "NOT EXISTS { ~triple; ~exists_element; }"}}},
      {"exists_element",
       {1,
        {"~triple;", "FILTER(~test;)", "{ ~triple; } UNION { ~triple; }",
         "OPTIONAL { ~triple; } FILTER(~test;)", "GRAPH ~graph; { ~triple; }"}}},
      {"values",
       {3,
        {"VALUES ~var; { ~constant; ~constant; ~node; }",
         "VALUES (?a ?x) { (~node; UNDEF) (UNDEF ~constant;) (~node; ~constant;) }",
         "VALUES ~node_var; { ~node; ~node; UNDEF }"}}},
      {"graph", {4, {"?g", "?g", ":g1", "~var;"}}},
      {"triple",
       {14,
        {"?a ~property; ?x .", "?a ~property; ?x .", "~subject; ~property; ~value_var; .",
         "~subject; ~property; ~value_var; .", "?a ~link; ?b .", "~subject; ~link; ~subject; .",
         "~subject; ~link; ~var; .", "~subject; ~property_and_value; .", "~subject; a ~class; .",
         "~subject; a ~var; .", "~subject; ?p ~value_var; .", "~subject; ~var; ~constant; .",
         "~subject; ~property; [] .", "~var; ~property; ~var; ."}}},
      {"path_triple",
       {0, {"~subject; ~path; ~subject; .", "~subject; ~path; ~var; .", "?a ~path;/~property; ?x ."}}},
      {"path",
       {5,
        {"~link;", "~link;+", "~link;*", "^~link;", "!(~link;|a)", "(~path;)+", "(~path;)*", "(~path;)?",
         "(~path;|~path;)", "(~path;/~path;)", "^(~path;)", "(~property;|~path;)", "!(~property;|^~link;)"}}},
      {"test",
       {6,
        {"~value_var; ~comparison; ~constant;", "~value_var; ~comparison; ~constant;",
         "~var; ~comparison; ~var;", "BOUND(~var;)", "~kind_test;(~var;)", "~value_var;",
         "~value; ~comparison; ~value;", "~value; ~comparison; ~value;", "!(~test;)", "(~test;) && (~test;)",
         "(~test;) || (~test;)", "sameTerm(~term;, ~term;)", "~value; IN (~constant;, ~value;)",
         "~value; NOT IN (~constant;, ~constant;)", "~search;(~term;, ~text;)", "REGEX(~term;, ~regex;)",
         "LANGMATCHES(LANG(~var;), ~range;)", "~exists;"}}},
      {"value",
       {4, {"~value_var;", "~value_var;", "~constant;", "~number_var;", "~number;", "~number;", "~term;"}}},
      {"number",
       {2,
        {"(~value_var; + 1)", "STRLEN(STR(~var;))", "(~value; + ~value;)", "(~value; - ~value;)",
         "(~value; * ~value;)", "(~value; / ~divisor;)", "(-(~value;))", "~rounding;(~value;)",
         "~date_part;(~value_var;)", "~cast;(~value_var;)", "STRLEN(~term;)"}}},
      {"term",
       {3,
        {"~var;", "~value_var;", "~constant;", "STR(~term;)", "LANG(~term;)", "DATATYPE(~term;)",
         "COALESCE(~term;, ~term;)", "IF(~test;, ~term;, ~term;)", "CONCAT(~term;, ~text;)", "UCASE(~term;)",
         "SUBSTR(~term;, 2)", "STRBEFORE(~term;, ~text;)", "STRAFTER(~term;, ~text;)",
         "STRDT(STR(~var;), xsd:integer)", "STRLANG(~term;, 'en')"}}},
      {"subject", {5, {"?a", "?a", "?b", "~node_var;", "~node;"}}},
      {"var", {5, {"~node_var;", "~node_var;", "~value_var;", "~value_var;", "~other_var;"}}},
      {"node_var", {4, {"?a", "?a", "?b", "?c"}}},
      {"value_var", {3, {"?x", "?x", "?y"}}},
      {"other_var", {3, {"?p", "?g", "?t"}}},
      {"new_var", {3, {"?t", "?y", "?c"}}},
      {"number_var", {2, {"?m", "?n"}}},
      {"link", {2, {":p", ":q"}}},
      {"comparison", {7, {"=", "=", "!=", "<", ">", "<=", ">="}}},
      {"kind_test", {4, {"isIRI", "isBlank", "isLiteral", "isNumeric"}}},
      {"search", {3, {"CONTAINS", "STRSTARTS", "STRENDS"}}},
      {"text", {6, {"'a'", "'b'", "''", "'a'@en", "'%'", "~value_var;"}}},
      {"regex", {3, {"'^a'", "'b$', 'i'", "'[0-9]+'"}}},
      {"range", {3, {"'*'", "'en'", "'EN-gb'"}}},
      {"divisor", {4, {"2", "0", "0.5e0", "0e0"}}},
      {"rounding", {4, {"ABS", "ROUND", "CEIL", "FLOOR"}}},
      {"date_part", {3, {"YEAR", "MONTH", "DAY"}}},
      {"cast", {4, {"xsd:integer", "xsd:decimal", "xsd:double", "xsd:boolean"}}},
  };
  return rules;
}

std::string expand_rule(Dice& dice, const std::string& name, int depth) {
  if (name == "constant") return random_value(dice);
  if (name == "node") return dice.pick(random_nodes());
  if (name == "class") return dice.pick(random_classes());
  if (name.starts_with("property")) {
    const RandomProperty& property = dice.pick(random_properties());
    return name == "property" ? property.name : property.name + ' ' + dice.pick(property.values);
  }
  const GrammarRule& rule = query_grammar().at(name);
  std::string text = rule.texts[dice.below(depth > 0 || rule.simple == 0 ? rule.texts.size() : rule.simple)];
  for (std::size_t start = text.find('~'); start != std::string::npos; start = text.find('~', start)) {
    const std::size_t length = text.find(';', start) - start;
    text.replace(start, length + 1, expand_rule(dice, text.substr(start + 1, length - 1), depth - 1));
  }
  return text;
}

}  // namespace

std::string random_query(Dice& dice) {
  return expand_rule(dice, "query", 3 + static_cast<int>(dice.below(5)));
}

std::string random_update(Dice& dice) { return expand_rule(dice, "update", 1); }

sparql::ParseOptions example_parse_options() {
  return {.prefixes = {{"", "http://example.org/"}, {"xsd", std::string(xsd::ns)}}};
}

}  // namespace roost::testing

#include "tests/query/differential/random_query.h"

#include <map>

#include "core/rdf/vocabulary.h"
#include "tests/query/differential/random_graph.h"

namespace roost::testing {
namespace {

// "~name;" stands for one of that rule's alternatives, or for what QueryWriter::special gives. Alternatives
// are separated by " | ". Those before " | | " end the recursion; if there is no such mark, all do.
//
// Two things are kept out because SPARQL leaves them open. Computed numbers (?m, ?n) are never used
// where their spelling shows, and EXISTS holds only what substitution is well defined for.
const std::map<std::string, std::string>& query_grammar() {
  // clang-format off
  static const std::map<std::string, std::string> rules{
      {"query", "SELECT * ~where; | SELECT * ~where; | SELECT * { ~triple; ~element; ~element; } | "
                "SELECT * { ~element; ~element; ~element; } | SELECT * { ~path_triple; ~element; } | "
                "~select; | ~select; | ~select; | ~select; | "
                "ASK ~where; | SELECT * ~where; ORDER BY ~key; ~key; | SELECT * ~from; ~from; ~where; | "
                "CONSTRUCT { ~used; :r ~used; . ~used; ~used; :n1 } ~where; | "
                "SELECT * { ~operands; ~computation; } | SELECT * { ~operands; ~computation; } | "
                "SELECT * { ~operands; ~computation; } | "
                "SELECT * { ~operands; ~computation; ~computation; }"},
      {"analysis", "SELECT (COUNT(*) AS ?n) { ~star; } | SELECT (COUNT(*) AS ?n) { ~star; } | "
                   "SELECT (~tally; AS ?n) (~tally; AS ?m) { ~star; } | SELECT (~tally; AS ?n) { ~spoke; } | "
                   "SELECT ?x (~tally; AS ?n) { ~star; } GROUP BY ?x | SELECT DISTINCT ?x { ~star; } | "
                   "SELECT ?b (~tally; AS ?n) { ~spoke; } GROUP BY ?b | SELECT ?a ?x { ~star; } | "
                   "SELECT (COUNT(*) AS ?n) { ~spoke; ~arm; } | SELECT (COUNT(?a) AS ?n) { ?a ~property; ?x ; a ?b FILTER(?a != ~var;) } | "
                   "SELECT ?b (~tally; AS ?n) { ?a a ?b . ?c ~link; ?a . ~arm; } GROUP BY ?b | "
                   "SELECT DISTINCT ?b { ?a ~link; ?b } | SELECT (COUNT(DISTINCT ?x) AS ?n) { ?a ~property; ?x } | "
                   "SELECT (~tally; AS ?n) { ?a ?b ?x ~kind_filter; } | "
                   "SELECT ?b (COUNT(?x) AS ?n) { ?a ?b ?x ~kind_filter; } GROUP BY ?b | "
                   "SELECT ?b ?n { { SELECT ?b (COUNT(*) AS ?n) { ?a ~link; ?b . ~arm; } GROUP BY ?b } } "
                   "ORDER BY DESC(?n) ?b LIMIT 2 | "
                   "SELECT * { ?a ~link;+ ?b . ~arm; FILTER(~pinned;) } | SELECT * { ~subject; ~deep_path; ~var; } | "
                   "SELECT * { ?a ~deep_path; ~node; } | SELECT * { ~star; LATERAL ~each; } | "
                   "SELECT * { ~spoke; LATERAL ~each; ~arm; } | "
                   "SELECT * { ~operands; BIND(?x IN (~any;, 1, 2.5, 1e0, ~constant;, 1.5, -0.5e0) AS ?u) } | "
                   "SELECT * { ~operands; ~computation; }"},
      {"star", "~spoke; ~arm; | ~spoke; ~arm; | ~spoke; ~arm; ~arm; | ~arm; ~spoke; ~arm;"},
      {"spoke", "?a ~property; [] . | ?a ~property; ?x . | ?a a [] . | ?a a ?b . | ?a a ~class; . | ?a ~link; ?b ."},
      {"spokes", "?a ~property; [] . | ?a a [] . | ?a a ~class; . | ~spoke; | ?a ~property; [] ; a [] . | "
                 "?b ~property; [] . | ?b a [] . | | ~spokes; ~arm;"},
      {"arm", "~spokes; | OPTIONAL { ~spokes; } | MINUS { ~spokes; } | FILTER EXISTS { ~plain_spoke; } | "
              "FILTER NOT EXISTS { ~plain_spoke; ~plain_spoke; } | { ~spokes; } UNION { ~spokes; }"},
      {"plain_spoke", "?a ~property; ?y . | ?a a ?z . | ?a a ~class; . | ?a ~property; [] . | ~spoke;"},
      {"tally", "COUNT(*) | COUNT(?a) | COUNT(?x) | COUNT(DISTINCT ?x) | COUNT(DISTINCT ?b) | SUM(?x) | AVG(?x) | "
                "MAX(?x) | SUM(DISTINCT ?x) | SUM(STRLEN(STR(?b)))"},
      {"kind_filter", " | FILTER(isLiteral(?x)) | FILTER(!isLiteral(?x)) | FILTER(isBlank(?a)) | FILTER(isBlank(?x))"},
      {"pinned", "?a = ~node; | sameTerm(~node;, ?b) | ?a IN (~node;, ~node;, :absent) | ?b = ~node; || ?b = ~any;"},
      {"deep_path", "((((~link;)+/~link;)*|^~link;)+/~link;?)* | (~link;/(^(~link;/(!a/~link;*)?)*|~property;)?)+"},
      {"each", "{ ~spokes; } | { BIND(STR(?x) AS ?t) } | { ~spokes; FILTER(~test;) } | "
               "{ SELECT ?a ?c { ?a ~link; ?c FILTER(isIRI(?c)) } ORDER BY ?c LIMIT 1 } | "
               "{ SELECT ?a (COUNT(*) AS ?n) { ?a ~link; ?c } GROUP BY ?a } | "
               "{ SELECT (COUNT(*) AS ?n) { ?a ~link; ?c } } | { OPTIONAL { ?b ~link;+ ?c } }"},
      {"operands", "?a ~property; ?x . | ?a ~property; ?x . | ?a ?p ?x . | "
                   "?a ~property; ?x . ?b ~same_property; ?y . | ?a ~property; ?x . ?b ~property; ?y . | "
                   "?a ~link; ?b OPTIONAL { ?a ~property; ?x } | "
                   "{ ?a ~property; ?x } UNION { ?a ~property; ?x } | "
                   "VALUES ?x { ~any; ~any; ~any; ~any; } | ~node; ?p ?x . ?b ~property; ?y ."},
      {"computation", "FILTER(~test;) | FILTER(~test;) | BIND(~test; AS ?u) | BIND(~number; AS ?m) | "
                      "BIND(~term; AS ?t)"},
      {"from", "FROM :g1 | FROM :g2 | FROM :g1 | FROM NAMED :g1 | FROM NAMED :none"},
      {"select", "SELECT ~distinct; ~used; ~used; ~where; | SELECT (~aggregate; AS ?n) ~where; | "
                 "SELECT ~distinct; ?a ?x ~where; ORDER BY ?a DESC(?x) ~slice; | "
                 "SELECT ~distinct; ?x ~where; ORDER BY ?x ~slice; | "
                 "SELECT ?a ~where; ORDER BY DESC(~value;) ?a ~slice; | "
                 "SELECT ?a (~aggregate; AS ?n) ~where; GROUP BY ?a ~having; | "
                 "SELECT ?x (~aggregate; AS ?n) (~aggregate; AS ?m) ~where; GROUP BY ?x ORDER BY ?n | "
                 "SELECT ?t (~aggregate; AS ?n) ~where; GROUP BY (~term; AS ?t) | "
                 "SELECT DISTINCT (~number; AS ?m) ~where; | "
                 "SELECT ?a ?x (~test; AS ?u) (~term; AS ?t) ~where;"},
      {"distinct", " | DISTINCT"},
      {"slice", " | LIMIT 2 | OFFSET 1 | LIMIT 3 OFFSET 2"},
      {"key", "~used; | DESC(~used;) | ~used_value;"},
      {"having", " | HAVING (~aggregate; > 1)"},
      {"aggregate", "COUNT(*) | COUNT(DISTINCT *) | COUNT(~distinct; ~used;) | "
                    "SUM(~distinct; ~used_value;) | AVG(~used_value;) | MIN(~used;) | MAX(~used_value;) | "
                    "SAMPLE(~used_value;) | GROUP_CONCAT(DISTINCT STR(~used_value;)) | | SUM(~value;) | "
                    "MAX(~value;)"},

      {"where", "{ ~triple; } | { ~triple; ~triple; } | | { ~triple; ~element; } | "
                "{ ~triple; ~element; } | { ~element; ~element; } | { ~triple; ~element; ~element; } | "
                "{ ~triple; ~element; ~element; ~element; }"},
      {"element", "~triple; | ~triple; | ~values; | | OPTIONAL ~where; | OPTIONAL ~where; | "
                  "OPTIONAL { ~triple; FILTER(~test;) } | ~where; UNION ~where; | MINUS ~where; | "
                  "FILTER(~test;) | FILTER(~test;) | FILTER ~exists; | BIND(~term; AS ~new_var;) | "
                  "BIND(~number; AS ?m) | BIND(~test; AS ?u) | ~where; | GRAPH ~graph; ~where; | "
                  "~path_triple; | ~path_triple; | { ~subquery; } | OPTIONAL { ~subquery; } | "
                  "GRAPH ?g { ~subquery; } | "
                  "MINUS ~apart; | MINUS ~apart; | OPTIONAL ~apart; | ~where; UNION ~apart;"},
      {"apart", "{ ?c ~link; ~var; } | { ?b ~property; ~value_var; } | { ~node; ~link; ?c OPTIONAL ~where; }"},
      {"subquery", "SELECT ~distinct; ~used; ~used; ~where; | SELECT ?a ~where; ORDER BY ?a ~slice; | "
                   "SELECT ?a (~aggregate; AS ?n) ~where; GROUP BY ?a | SELECT (~aggregate; AS ?n) ~where;"},
      {"exists", "EXISTS { ~triple; } | NOT EXISTS { ~triple; } | | EXISTS { ~triple; ~in_exists; } | "
                 "NOT EXISTS { ~triple; ~in_exists; }"},
      {"in_exists", "~triple; | | FILTER(~test;) | { ~triple; } UNION { ~triple; } | "
                    "OPTIONAL { ~triple; } FILTER(~test;) | GRAPH ~graph; { ~triple; } | "
                    "~var; ~link;+ ~var; ."},
      {"values", "VALUES ~used; { ~constant; ~constant; ~node; } | "
                 "VALUES ~node_var; { ~node; ~node; UNDEF } | "
                 "VALUES (?a ?x) { (~node; UNDEF) (UNDEF ~constant;) (~node; ~constant;) }"},
      {"graph", "?g | ?g | :g1 | ~var;"},
      {"triple", "?a ~property; ?x . | ?a ~property; ~value_var; . | ~subject; ~property; ~value_var; . | "
                 "~subject; ~same_property; ~value_var; . | ?a ~link; ?b . | "
                 "~subject; ~link; ~subject; . | ~subject; ~link; ~var; . | "
                 "~subject; ~property; ~constant; . | ~subject; a ~class; . | ~subject; a ~var; . | "
                 "~subject; ?p ~value_var; . | ~subject; ~var; ~constant; . | ~subject; ~property; [] . | "
                 "~var; ~property; ~var; ."},
      {"path_triple", "~subject; ~path; ~subject; . | ~subject; ~path; ~var; . | "
                      "?a ~path;/~property; ?x . | ~var; ~path; ~constant; ."},
      {"path", "~link; | ~link;+ | ~link;* | ^~link; | !(~link;|a) | | (~path;)+ | (~path;)* | (~path;)? | "
               "(~path;|~path;) | (~path;/~path;) | ^(~path;) | (~property;|~path;) | !(~property;|^~link;)"},

      {"test", "~used_value; ~comparison; ~constant; | ~constant; ~comparison; ~used_value; | "
               "~used_value; ~comparison; ~used_value; | ~used; ~comparison; ~used; | BOUND(~used;) | "
               "~kind_test;(~used;) | ~used_value; | sameTerm(~used;, ~constant;) | | "
               "~value; ~comparison; ~value; | ~value; ~comparison; ~value; | !(~test;) | !(~test;) | "
               "(~test;) && (~test;) | (~test;) || (~test;) | sameTerm(~term;, ~term;) | "
               "~value; IN (~constant;, ~value;) | ~value; NOT IN (~constant;, ~constant;) | "
               "~search;(~string;, ~text;) | REGEX(~string;, ~regex;) | "
               "LANGMATCHES(LANG(~used_value;), ~range;) | ~exists;"},
      {"value", "~used_value; | ~used_value; | ~used_value; | ~constant; | | ~number_var; | ~number; | "
                "~number; | ~term;"},
      {"number", "(~used_value; + 1) | STRLEN(STR(~used;)) | ~cast;(~used_value;) | "
                 "~date_part;(~used_value;) | | (~value; + ~value;) | (~value; - ~value;) | "
                 "(~value; * ~value;) | (~value; / ~divisor;) | (-(~value;)) | ~rounding;(~value;) | "
                 "STRLEN(~string;) | IF(~test;, ~value;, ~value;) | COALESCE(~value;, 0)"},
      {"term", "~used; | ~used_value; | ~constant; | | ~string; | ~string; | DATATYPE(~term;) | "
               "COALESCE(~term;, ~term;) | IF(~test;, ~term;, ~term;) | STRDT(STR(~used;), ~datatype;) | "
               "STRLANG(~string;, 'en')"},
      {"string", "~used_value; | STR(~used;) | | STR(~term;) | LANG(~term;) | CONCAT(~string;, ~text;) | "
                 "UCASE(~string;) | LCASE(~string;) | SUBSTR(~string;, 2) | SUBSTR(~string;, 0, 2) | "
                 "STRBEFORE(~string;, ~text;) | STRAFTER(~string;, ~text;)"},

      {"update", "DELETE { ~changed; } INSERT { ~changed; ~changed; } WHERE { ~matched; } | "
                 "INSERT { ~fact; ~fact; ~fact; } WHERE {} | DELETE WHERE { ~node; ~property; ?x } | "
                 "DELETE { ?a ?p ?x } INSERT { ~changed; } WHERE { ?a ?p ?x FILTER(?a = ~node; && ?x ~comparison; ~any;) } | "
                 "DELETE WHERE { ~node; a ?x } | "
                 "WITH :g1 DELETE { ~changed; } INSERT { ~changed; } WHERE { ~matched; }"},
      {"matched", "?a ~property; ?x | ?a ~link; ?x | ?a a ~class; OPTIONAL { ?a ~property; ?x } | "
                  "GRAPH ?g { ?a ~property; ?x }"},
      {"changed", "?a ~property; ?x . | ?x ~link; ?a . | ?a a ~class; . | ?a ~property; ~constant; . | "
                  "GRAPH :g2 { ?a ~property; ?x }"},
      {"fact", "~node; ~property; ~any; . | ~node; ~property; ~constant; . | ~node; a ~class; . | "
               "~node; a ~any; . | :new ~property; ~constant; ."},

      {"subject", "?a | ?a | ?b | ~node_var; | ~node;"},
      {"var", "~node_var; | ~node_var; | ~value_var; | ~value_var; | ~other_var;"},
      {"node_var", "?a | ?a | ?b | ?c"},
      {"value_var", "?x | ?y | ?z"},
      {"other_var", "?p | ?g | ?t"},
      {"new_var", "?t | ?z | ?c"},
      {"number_var", "?m | ?n"},
      {"link", ":p | :q"},
      {"comparison", "= | = | != | < | > | <= | >="},
      {"kind_test", "isIRI | isBlank | isLiteral | isNumeric"},
      {"search", "CONTAINS | STRSTARTS | STRENDS"},
      {"text", "'a' | 'b' | '' | '1' | 'a'@en | '%' | ~used_value;"},
      {"regex", "'^a' | 'b$', 'i' | '[0-9]+' | 'b$' | '^ab$' | '0' | 'a.'"},
      {"range", "'*' | 'en' | 'EN-gb'"},
      {"divisor", "2 | 4.0 | 0 | 0.5e0 | 0e0"},
      {"rounding", "ABS | ROUND | CEIL | FLOOR"},
      {"date_part", "YEAR | MONTH | DAY"},
      {"cast", "xsd:integer | xsd:decimal | xsd:double | xsd:boolean"},
      {"datatype", "xsd:integer | xsd:decimal | xsd:date | xsd:string | :type"},
  };
  // clang-format on
  return rules;
}

std::vector<std::string> alternatives_of(std::string rule, bool simple_only) {
  if (const std::size_t mark = rule.find(" | | "); mark != std::string::npos)
    rule.erase(mark, simple_only ? std::string::npos : 2);
  std::vector<std::string> alternatives;
  for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 3) {
    end = rule.find(" | ", start);
    alternatives.push_back(rule.substr(start, end - start));
  }
  return alternatives;
}

// Prefers the variables that patterns have bound, and constants that suit the last property, since
// otherwise nearly every expression would be an error.
class QueryWriter {
 public:
  explicit QueryWriter(Dice& dice) : dice_(dice) {}

  std::string expand(const std::string& name, int depth) {
    if (const auto text = special(name)) return *text;
    std::string text = dice_.pick(alternatives_of(query_grammar().at(name), depth <= 0));
    // What is selected depends on the pattern that follows it.
    if (text.starts_with("SELECT") || text.starts_with("CONSTRUCT"))
      expand_at(text, text.find("~where;"), depth);
    while (expand_at(text, text.find('~'), depth)) {
    }
    if (name.ends_with("triple") || name == "operands") bound_ += text;
    return text;
  }

 private:
  bool expand_at(std::string& text, std::size_t start, int depth) {
    if (start == std::string::npos) return false;
    const std::size_t length = text.find(';', start) - start;
    text.replace(start, length + 1, expand(text.substr(start + 1, length - 1), depth - 1));
    return true;
  }

  std::optional<std::string> special(const std::string& name) {
    if (name == "property") property_ = &dice_.pick(random_properties());
    if (name == "property" || name == "same_property") return property_->name;
    if (name == "constant" && dice_.percent(70)) return dice_.pick(property_->values);
    if (name == "constant" || name == "any") return random_value(dice_);
    if (name == "node") return dice_.pick(random_nodes());
    if (name == "class") return dice_.pick(random_classes());
    if (name == "used") return likely_bound("var");
    if (name == "used_value") return likely_bound("value_var");
    return std::nullopt;
  }

  std::string likely_bound(const std::string& rule) {
    std::string variable = expand(rule, 0);
    for (int tries = 0; tries < 8 && bound_.find(variable) == std::string::npos; ++tries)
      variable = expand(rule, 0);
    return variable;
  }

  Dice& dice_;
  std::string bound_;  // the text of the patterns so far
  const RandomProperty* property_ = &random_properties().front();
};

}  // namespace

std::string random_query(Dice& dice) {
  return QueryWriter(dice).expand("query", 3 + static_cast<int>(dice.below(5)));
}

std::string random_analysis(Dice& dice) { return QueryWriter(dice).expand("analysis", 5); }

std::string random_update(Dice& dice) { return QueryWriter(dice).expand("update", 1); }

sparql::ParseOptions example_parse_options() {
  return {.prefixes = {{"", "http://example.org/"}, {"xsd", std::string(xsd::ns)}}};
}

}  // namespace roost::testing

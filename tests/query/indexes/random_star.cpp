#include "tests/query/indexes/random_star.h"

#include <fmt/core.h>

namespace roost::testing {
namespace {

std::string star_node(Dice& dice, std::size_t nodes = 4) { return fmt::format(":n{}", dice.below(nodes)); }

std::string star_link(Dice& dice) {
  return dice.pick({":f", ":f", ":f", ":g", ":in", ":has", ":sub", ":stray"});
}

std::string star_feature(Dice& dice, std::size_t nodes = 4) {
  const std::size_t kind = dice.below(10);
  if (kind < 2) return "a " + dice.pick({":A", ":B", ":B", ":C", ":Stray"});
  if (kind < 4)
    return ":n " + dice.pick({"1", "1", "2", "2", "3", dice.percent(20) ? "01" : "1",
                              dice.percent(10) ? "'one'@en" : "2"});
  const std::string link = star_link(dice);
  return link + ' ' + star_node(dice, dice.percent(80) ? 4 : nodes);
}

std::string star_part(Dice& dice, int depth) {
  const auto inner = [&] {
    return "{ ?s " + star_feature(dice) + " . " +
           (depth > 0 && dice.percent(30) ? star_part(dice, depth - 1) : "") + '}';
  };
  const auto two = [&](const char* form) {
    const std::string first = inner();
    return fmt::format(fmt::runtime(form), first, inner());
  };
  switch (dice.below(17)) {
    case 0:
    case 1:
      return two("{} UNION {} ");
    case 2:
      return "FILTER NOT EXISTS " + inner();
    case 3:
      return "MINUS " + inner();
    case 4:
      return two("FILTER(EXISTS {} || NOT EXISTS {}) ");
    case 5:
      return "VALUES ?w { :n0 :n1 " + dice.pick({":n1", ":n2", ":absent", "UNDEF", "1"}) + " } ?s :f ?w . ";
    case 6:
      return "?s :n ?number FILTER(?number < 3) ";
    case 7:
      return "OPTIONAL { ?s :g ?w } ";
    case 8:
      return "?s :g ?w . ?w " + dice.pick({"a :B", ":n ?number", ":n 1", "a :B ; :f ?x ; :n ?y"}) + " . ";
    case 9:
      return "FILTER EXISTS { ?z :f ?s . " + dice.pick({"", "?z :n ?k", "?z :n ?k ; :g ?l", "?z :g ?w"}) +
             " } ";
    case 10:
      return inner();
    default:
      return "?s " + star_feature(dice) + " . ";
  }
}

}  // namespace

std::string star_ontology(Dice& dice) {
  return ":B rdfs:subClassOf :A . :C a owl:Class . :n a owl:DatatypeProperty . :g a owl:ObjectProperty . "
         ":in a owl:TransitiveProperty . :sub rdfs:subPropertyOf :f . :has owl:inverseOf :f . " +
         dice.pick({"", ":g rdfs:range :B .", ":f rdfs:domain :A .",
                    "[ owl:onProperty :in ; owl:someValuesFrom :C ] rdfs:subClassOf :B ."});
}

std::string star_facts(Dice& dice, std::size_t count, std::size_t nodes) {
  std::string text;
  while (count-- > 0) {
    text += star_node(dice, nodes);
    text += dice.percent(15) ? " a :A . " : ' ' + star_feature(dice, nodes) + " . ";
  }
  return text;
}

std::string star_group(Dice& dice) {
  std::string group = dice.pick({"?s a :A . ", "?s a :A . ", "?s a :B . ", "?s :f :n0 . "});
  for (std::size_t parts = dice.below(4); parts > 0; --parts) group += star_part(dice, 2);
  return group;
}

std::string star_query(Dice& dice) {
  const std::string group = star_group(dice);
  const std::string open = dice.pick({":f", ":n", ":in", ":has", "a", "?p"});
  const std::string count =
      dice.pick({"COUNT(*)", "COUNT(?s)", "COUNT(DISTINCT ?s)", "COUNT(?w)", "COUNT(DISTINCT ?v)"});
  const std::string form = dice.pick(
      {"SELECT * {{ {0} }}", "SELECT DISTINCT ?s {{ {0} }}", "SELECT DISTINCT ?w {{ {0} }}", "ASK {{ {0} }}",
       "SELECT DISTINCT ?s {{ {0} }} ORDER BY ?s LIMIT 3", "SELECT ({2} AS ?c) {{ {0} }}",
       "SELECT ({2} AS ?c) {{ ?s {1} ?v . {0} }}", "SELECT ?w ({2} AS ?c) {{ {0} }} GROUP BY ?w",
       "SELECT ?v ({2} AS ?c) {{ ?s {1} ?v . {0} }} GROUP BY ?v",
       "SELECT ?v ({2} AS ?c) {{ ?s {1} ?v . ?v :f ?u . {0} }} GROUP BY ?v",
       "SELECT ?p ?v ?w ({2} AS ?c) {{ ?s {1} ?v . {0} }} GROUP BY ?p ?v ?w",
       "SELECT (COUNT(*) AS ?c) {{ SELECT DISTINCT ?s {{ {0} }} }}",
       "SELECT * {{ ?o :g ?s {{ SELECT ?s {{ {0} }} }} }}"});
  return fmt::format(fmt::runtime(form), group, open, count);
}

std::string star_concept(Dice& dice) {
  std::string config = "SELECT * { ?r a :A ; :n ?number ; :g ?other . ?other :n ?its . ";
  config += dice.pick({"", "?other a :B . ", "?r :f ?feature . ", "?r :has ?had . ?had :in ?place . "});
  return config + dice.pick({"}", "?from :f ?r }", "FILTER EXISTS { ?from :f ?r . ?from :n ?k ; :g ?l } }"});
}

}  // namespace roost::testing

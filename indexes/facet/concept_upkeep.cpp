// Wherever a resource stands at a node, the rows have the same subtrees below it, each beside the same
// context. So a new link takes its contexts from the rows of any one sibling, and only the subtree that it
// leads to is read from the store. The nodes are taken children first, which keeps that true throughout.
#include "indexes/facet/concept_upkeep.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "indexes/definition/changes.h"
#include "mapper/planning/names.h"
#include "mapper/sorted_list.h"
#include "mapper/storage/row_addresses.h"

namespace roost::sparql {
namespace {

SqlTerm in_row(SqlTerm term, const Sql& alias) {
  for (const TermPart& part : parts_of(term)) term.*part.sql = alias + "." + term.*part.sql;
  return term;
}

// Only the store knows the value behind such a literal.
bool needs_parts(const SqlTerm& term) { return term.is(SqlTerm::Form::literal) && !term.is(Scalar::string); }

Sql if_any_sql(const Sql& array, const Sql& statements) {
  return format_sql("IF cardinality({}) > 0 THEN\n{}END IF;\n", array, statements);
}

class ConceptUpkeep {
 public:
  ConceptUpkeep(const RelationWriter& writer, const ConceptTable& table)
      : writer_(writer),
        mapping_(writer.mapping()),
        table_(table),
        tree_(table.tree()),
        terms_(table.terms()) {}

  std::vector<UpkeepKey> keys() const {
    std::vector<UpkeepKey> keys;
    for (std::size_t at = 1; at < tree_.size(); ++at) {
      if (!has_key(at)) continue;
      // As an expression, the parent matches no other index, which the planner might prefer.
      const Sql parts =
          format_sql("(coalesce({}, 0), ({}))", terms_[tree_[at].parent].id, key_of(terms_[at]));
      keys.push_back({table_.index_name() + '$' + name_hash(parts.text()), table_.name() + " " + parts});
    }
    return keys;
  }

  Sql uses() const {
    const Sql is_root = has_row(0, "c.subject");
    std::vector<Sql> reasons = {format_sql("({} AND c.holds <> {})", is_class_change(0), is_root)};
    for (std::size_t at = 1; at < tree_.size(); ++at) {
      const ConceptNode& node = tree_[at];
      const bool is_roots_own =
          node.parent == 0 && !node.incoming && !is_read_as_another(mapping_, node.predicate);
      reasons.push_back(all_of_sql({is_link_change(at), is_roots_own ? is_root : "true"}));
      reasons.push_back(
          all_of_sql({is_class_change(at), not_sql(all_of_sql({"c.holds", has_row(at, "c.subject")}))}));
    }
    // A snapshot from before the index was made finds it empty.
    return format_sql("EXISTS (SELECT FROM unnest(changes$) c WHERE {}) OR (SELECT min({}) FROM {}) IS NULL",
                      any_of_sql(reasons), table_.root_column(), table_.name());
  }

  Sql apply() const {
    Sql statements = format_sql("ids$ := ARRAY({});\n", leavers(0)) +
                     if_any_sql("ids$", format_sql("DELETE FROM {} WHERE {} = ANY (ids$);\n", table_.name(),
                                                   table_.root_column()));
    for (std::size_t at = tree_.size() - 1; at > 0; --at) {
      if (terms_[anchor_of(tree_, at)].id.empty()) continue;
      std::vector<Sql> reasons;
      for (std::size_t step = at; step != anchor_of(tree_, at); step = tree_[step].parent)
        reasons.insert(reasons.end(), {is_link_change(step), is_class_change(step)});
      statements += format_sql(
          "IF EXISTS (SELECT FROM unnest(changes$) c WHERE {}) THEN\n{}END IF;\n", any_of_sql(reasons),
          tree_[at].existential ? testing_again(at)
                                : finding_edges(at) + if_any_sql("edges$", relinking(at)));
    }
    const Sql roots =
        format_sql("SELECT NULL::bigint AS subject, id AS object FROM ({}) m(id)", members(0, "ids$"));
    return statements + format_sql("ids$ := ARRAY({});\n", joiners(0)) +
           if_any_sql(
               "ids$",
               format_sql("WITH {grown}\nINSERT INTO {table} ({columns}) SELECT {columns} FROM grown$;\n",
                          arg<"grown">(growing(0, roots)), arg<"table">(table_.name()),
                          arg<"columns">(joined(columns(0, true), ", "))));
  }

 private:
  bool is_below(std::size_t node, std::size_t top) const {
    while (node > top) node = tree_[node].parent;
    return node == top;
  }

  // Those of the node's subtree, or all others.
  std::vector<Sql> columns(std::size_t top, bool below, const Sql& prefix = {}) const {
    std::vector<Sql> names;
    for (std::size_t at = 0; at < tree_.size(); ++at) {
      if (is_below(at, top) != below) continue;
      for (const TermPart& part : parts_of(terms_[at])) names.push_back(prefix + terms_[at].*part.sql);
    }
    return names;
  }

  // The node's term for the value in `row`, which has object, literal and parts.
  SqlTerm term_for(std::size_t at, const Sql& row) const {
    SqlTerm term = terms_[at];
    const Sql literal = row + ".literal";
    if (needs_parts(term)) {
      int number = 0;
      for (const TermPart& part : parts_of(term))
        term.*part.sql = format_sql("{}.parts[{}]::{}", row, ++number, part_type_sql(term, part));
      return term;
    }
    if (!term.id.empty()) term.id = row + ".object";
    if (!term.text.empty()) term.text = literal;
    if (!term.value.empty()) term.value = writer_.terms().call("lexical", {literal});
    if (!term.language.empty()) term.language = writer_.terms().call("language", {literal});
    return term;
  }

  // A parent may have a million values at the node, among which one must be found.
  bool has_key(std::size_t at) const {
    const ConceptNode& node = tree_[at];
    if (node.existential || terms_[node.parent].id.empty() || needs_parts(terms_[at])) return false;
    const std::optional<PropertyIndex> known = mapping_.find_property(node.predicate);
    if (!known || node.incoming) return true;
    const MappedProperty& property = mapping_.properties[*known];
    return !property.one_in_row() || property.in_overflow || property.entailed.read_as ||
           property.entailed.has_links || property.entailed.has_literals;
  }

  static Sql key_of(const SqlTerm& term) {
    std::vector<Sql> choices;
    if (!term.id.empty()) choices.push_back(term.id);
    for (const Sql& text : {term.text, term.value}) {
      if (!text.empty()) choices.push_back(format_sql("hashtextextended({}, 0)", text));
    }
    return format_sql("coalesce({}, 0)", joined(choices, ", "));
  }

  // A condition, served by an index, on the row `r`: it has the parent, and perhaps the value at the node.
  Sql is_near(std::size_t at, const Sql& parent, const std::optional<SqlTerm>& value) const {
    const Sql column = "r." + terms_[tree_[at].parent].id;
    if (!has_key(at)) return column + " = " + parent;
    return format_sql("coalesce({column}, 0) = {parent} AND {key} = {wanted}", arg<"column">(column),
                      arg<"parent">(parent), arg<"key">(key_of(in_row(terms_[at], "r"))),
                      arg<"wanted">(value ? key_of(*value) : "0"));
  }

  // The row `r` has the link `e`.
  Sql has_edge(std::size_t at) const {
    const SqlTerm term = in_row(terms_[at], "r");
    const Sql same = term.is(SqlTerm::Form::resource) ? term.id + " + 0 = e.object"
                     : term.is(SqlTerm::Form::mixed)
                         ? format_sql("({} + 0 = e.object OR {} = e.literal)", term.id, term.text)
                         : writer_.terms().text(term) + " = e.literal";
    return is_near(at, "e.subject", term_for(at, "e")) + " AND " + same;
  }

  Sql rows_with(std::size_t at, const Sql& id) const {
    return format_sql("FROM {} r WHERE r.{} = {}", table_.name(), terms_[at].id, id);
  }

  Sql has_row(std::size_t at, const Sql& id) const {
    return terms_[at].id.empty() ? "false" : finds_row_sql("SELECT " + rows_with(at, id));
  }

  std::vector<Sql> class_ids(std::size_t at) const {
    std::vector<Sql> ids;
    for (const std::string& iri : tree_[at].classes) ids.push_back(class_sql(mapping_, iri));
    sort_unique(ids);
    return ids;
  }

  // Both are conditions on the change `c`.
  Sql is_link_change(std::size_t at) const {
    return format_sql("(c.predicate = {} AND NOT c.named)", predicate_sql(mapping_, tree_[at].predicate));
  }
  Sql is_class_change(std::size_t at) const {
    if (tree_[at].classes.empty()) return "false";
    return format_sql("(c.predicate = {} AND c.object IN ({}))", mapping_.type_id,
                      joined(class_ids(at), ", "));
  }

  // These three select ids. The second has those that may now have the node's classes, and are in no row.
  Sql leavers(std::size_t at) const {
    return format_sql("SELECT DISTINCT subject FROM unnest(changes$) c WHERE {} AND NOT holds",
                      is_class_change(at));
  }
  Sql joiners(std::size_t at) const {
    return format_sql("SELECT DISTINCT subject FROM unnest(changes$) c WHERE {} AND holds AND NOT {}",
                      is_class_change(at), has_row(at, "c.subject"));
  }
  Sql members(std::size_t at, const Sql& ids) const {
    const std::vector<Sql> classes = class_ids(at);
    return format_sql(
        "SELECT subject FROM {} WHERE object IN ({}) GROUP BY subject HAVING count(DISTINCT object) = {}",
        triples_of_sql(mapping_, ids, predicates_sql(mapping_, {std::string(rdf::type)})),
        joined(classes, ", "), classes.size());
  }

  // Whether `object` has the node's classes. It comes from the rows of `source`.
  Sql is_member(std::size_t at, const Sql& source) const {
    if (tree_[at].classes.empty()) return "true";
    return is_among_sql("object", members(at, objects_of(source)));
  }

  static Sql objects_of(const Sql& source) {
    return format_sql("ARRAY(SELECT DISTINCT object FROM {} WHERE object IS NOT NULL)", source);
  }

  // A SELECT of subject, object, literal and parts: where the node's link leads from `ids`, down or up the
  // tree.
  Sql steps(std::size_t at, const Sql& ids, bool up) const {
    const ConceptNode& node = tree_[at];
    if (node.incoming == up) {
      return "SELECT subject, object, literal, parts FROM " +
             triples_of_sql(mapping_, ids, predicates_sql(mapping_, {node.predicate}));
    }
    return format_sql("SELECT *, NULL::text AS literal, NULL::text[] AS parts FROM ({}) l",
                      compiled_links_sql(writer_, node.predicate, true, ids));
  }

  // A SELECT of the changed links into the node: of parent, object, literal and holds.
  Sql changed_links(std::size_t at) const {
    return format_sql("SELECT {}, holds FROM unnest(changes$) c WHERE {}",
                      tree_[at].incoming ? Sql("object, subject, NULL::text") : "subject, object, literal",
                      is_link_change(at));
  }

  // Common table expressions. The last, grown$, has parent$ and the subtree's columns for each row of `top`.
  // Every row of a child has its parent, so FULL JOIN is as LEFT JOIN, but it cannot be a nested loop.
  Sql growing(std::size_t top, const Sql& top_values) const {
    const auto alias = [](std::size_t at) { return format_sql("node${}", at); };
    Sql tables = format_sql("{} AS MATERIALIZED ({})", alias(top), top_values);
    Sql from = alias(top);
    std::vector<Sql> values;
    for (std::size_t at = top; at < tree_.size(); ++at) {
      if (!is_below(at, top)) continue;
      if (tree_[at].existential) {
        values.push_back(table_.exists_sql(at, alias(anchor_of(tree_, at)) + ".object"));
        continue;
      }
      const SqlTerm term = term_for(at, alias(at));
      for (const TermPart& part : parts_of(term)) values.push_back(term.*part.sql);
      if (at == top) continue;
      const Sql parent = alias(tree_[at].parent);
      tables += format_sql(
          ",\n{node}$all AS ({steps}),\n{node} AS MATERIALIZED (SELECT * FROM {node}$all WHERE {fits})",
          arg<"node">(alias(at)), arg<"steps">(steps(at, objects_of(parent), false)),
          arg<"fits">(is_member(at, alias(at) + "$all")));
      from += format_sql("\nFULL JOIN {node} ON {node}.subject = {parent}.object", arg<"node">(alias(at)),
                         arg<"parent">(parent));
    }
    return format_sql(
        "{tables},\ngrown$(parent$, {columns}) AS MATERIALIZED (SELECT {top}.subject, {values} FROM {from})",
        arg<"tables">(tables), arg<"columns">(joined(columns(top, true), ", ")), arg<"top">(alias(top)),
        arg<"values">(joined(values, ", ")), arg<"from">(from));
  }

  // Sets `edges$` to the links into the node that the table should have and lacks, or has and should not.
  Sql finding_edges(std::size_t at) const {
    const std::size_t parent = tree_[at].parent;
    const auto adding = [&](const Sql& links) {
      return mapping_.sql(
          "edges$ := edges$ || ARRAY(SELECT (parent, 0, object, literal, false, holds, "
          "NULL)::{schema}.roost_triple\n"
          "FROM ({}) e(parent, object, literal, holds) WHERE {});\n",
          links, has_row(parent, "e.parent"));
    };
    Sql statements = "edges$ := '{}';\n" + adding(changed_links(at));
    if (!tree_[at].classes.empty() && !terms_[at].id.empty()) {
      statements +=
          adding(format_sql("SELECT r.parent, l.id, NULL::text, false FROM ({}) l(id), LATERAL (SELECT "
                            "DISTINCT r.{} {}) r(parent)",
                            leavers(at), terms_[parent].id, rows_with(at, "l.id")));
      statements +=
          format_sql("ids$ := ARRAY({});\n", joiners(at)) +
          if_any_sql("ids$", adding(format_sql("SELECT object, subject, NULL::text, true FROM ({}) s",
                                               steps(at, "ids$", true))));
    }
    return statements +
           if_any_sql("edges$", mapping_.sql(R"(edges$ := ARRAY(
SELECT (subject, 0, object, literal, false, holds, NULL)::{schema}.roost_triple FROM (
SELECT subject, object, literal, every(holds) AND {} AS holds FROM unnest(edges$) GROUP BY subject, object, literal
) e WHERE holds <> {});
)",
                                             is_member(at, "unnest(edges$)"),
                                             finds_row_sql(format_sql("SELECT FROM {} r WHERE {}",
                                                                      table_.name(), has_edge(at)))));
  }

  // A parent that only loses links gets the row that stands for none, which goes again if it still has one.
  Sql relinking(std::size_t at) const {
    Sql added = "SELECT subject, object, literal, parts FROM unnest(edges$) WHERE holds";
    if (needs_parts(terms_[at])) {
      added = format_sql(
          "{} WHERE {}", steps(at, "ARRAY(SELECT DISTINCT subject FROM unnest(edges$) WHERE holds)", false),
          is_among_sql("(subject, literal)", "SELECT subject, literal FROM unnest(edges$) WHERE holds"));
    }
    added +=
        "\nUNION ALL SELECT subject, NULL, NULL, NULL FROM unnest(edges$) GROUP BY subject HAVING NOT "
        "bool_or(holds)";
    const SqlTerm own = in_row(terms_[at], "r");
    const Sql parents = "(SELECT DISTINCT subject FROM unnest(edges$))";
    const Sql parents_rows = rows_with(tree_[at].parent, "e.subject");
    const auto deleting = [&](const Sql& edges, const Sql& condition) {
      return delete_addressed_sql(
                 table_.name(),
                 format_sql("SELECT place$ FROM {} e, LATERAL ({} WHERE {} OFFSET 0) r(place$)", edges,
                            addressed_rows_sql(table_.name(), "r"), condition),
                 true) +
             ";\n";
    };
    return format_sql(R"(WITH {grown},
context$ AS MATERIALIZED (
SELECT e.subject AS parent$, r.* FROM {parents} e, LATERAL (SELECT * {parents_rows} LIMIT 1) sibling,
LATERAL (SELECT {others} FROM {table} r WHERE {is_near} AND ROW({below})::text = ROW({siblings})::text OFFSET 0) r)
INSERT INTO {table} ({others}, {below}) SELECT {others}, {below} FROM context$ FULL JOIN grown$ USING (parent$);
)",
                      arg<"grown">(growing(at, added)), arg<"parents">(parents),
                      arg<"parents_rows">(parents_rows), arg<"others">(joined(columns(at, false), ", ")),
                      arg<"table">(table_.name()),
                      arg<"is_near">(is_near(at, "e.subject", in_row(terms_[at], "sibling"))),
                      arg<"below">(joined(columns(at, true), ", ")),
                      arg<"siblings">(joined(columns(at, true, "sibling."), ", "))) +
           deleting("(SELECT * FROM unnest(edges$) WHERE NOT holds)", has_edge(at)) +
           deleting(parents, all_of_sql({is_near(at, "e.subject", std::nullopt), is_unbound(own),
                                         finds_row_sql(format_sql("SELECT {} AND NOT {}", parents_rows,
                                                                  is_unbound(own)))}));
  }

  // In a form that no index on the node's own column can serve.
  static Sql is_unbound(const SqlTerm& term) { return format_sql("(({}) IS TRUE)", unbound_sql(term)); }

  // For a variable of FILTER EXISTS. Of a path that broke, the part before the first gap remains.
  Sql testing_again(std::size_t at) const {
    const std::size_t anchor = anchor_of(tree_, at);
    Sql statements = "ids$ := '{}';\n";
    for (std::size_t step = at; step != anchor; step = tree_[step].parent) {
      statements += format_sql(
          "ids$ := ARRAY(SELECT unnest(ids$) UNION SELECT subject FROM unnest(changes$) c WHERE {});\n",
          is_class_change(step));
      statements += if_any_sql(
          "ids$", format_sql("ids$ := ARRAY(SELECT object FROM ({}) s);\n", steps(step, "ids$", true)));
      statements +=
          format_sql("ids$ := ids$ || ARRAY(SELECT parent FROM ({}) e(parent));\n", changed_links(step));
    }
    const Sql flag = terms_[at].value;
    return statements +
           format_sql("ids$ := ARRAY(SELECT id FROM (SELECT DISTINCT unnest(ids$) AS id) a$ WHERE {});\n",
                      has_row(anchor, "a$.id")) +
           if_any_sql(
               "ids$",
               format_sql("UPDATE {table} SET {flag} = NOT {flag} WHERE {anchor} = ANY (ARRAY(SELECT id FROM "
                          "unnest(ids$) a$(id) WHERE (SELECT r.{flag} {rows} LIMIT 1) <> {exists}));\n",
                          arg<"table">(table_.name()), arg<"flag">(flag), arg<"anchor">(terms_[anchor].id),
                          arg<"rows">(rows_with(anchor, "a$.id")),
                          arg<"exists">(table_.exists_sql(at, "a$.id"))));
  }

  const RelationWriter& writer_;
  const Mapping& mapping_;
  const ConceptTable& table_;
  const ConceptTree& tree_;
  const std::vector<SqlTerm>& terms_;
};

}  // namespace

void add_upkeep(IndexLayout& layout, const RelationWriter& writer, const ConceptTable& table) {
  const ConceptUpkeep upkeep(writer, table);
  layout.keys = upkeep.keys();
  layout.uses = upkeep.uses();
  layout.apply = upkeep.apply();
  for (const ConceptNode& node : table.tree())
    layout.watch.predicates.push_back(node.predicate.empty() ? std::string(rdf::type) : node.predicate);
}

}  // namespace roost::sparql

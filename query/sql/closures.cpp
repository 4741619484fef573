#include <fmt/core.h>

#include <algorithm>

#include "query/sql/joins.h"

// Paths with *, + and ?, as recursive queries. UNION drops nodes that were seen before, which ends cycles.
namespace roost::sparql {
namespace {

// A node of a walk takes two columns, `name` and `name`_term, so that it can be any term.
SqlTerm walk_node(const std::string& name, const std::vector<SqlTerm>& origins) {
  SqlTerm node = mixed_term(name, name + "_term", 0);
  for (const SqlTerm& origin : origins) {
    node.kinds |= origin.kinds;
    node.unmapped = node.unmapped || origin.unmapped;
  }
  if (node.kinds == 0) node.kinds = resource_kinds;
  return node.may_be(literal_kinds) || node.unmapped ? node : resource_term(name);
}

bool has_closure(const plan::Plan& plan) {
  return std::holds_alternative<plan::Closure>(plan.node) || std::ranges::any_of(plan.inputs, has_closure);
}

class ClosureWriter {
 public:
  ClosureWriter(Generator& generator, const plan::Plan& plan, const Scope& scope)
      : generator_(generator),
        plan_(plan),
        closure_(std::get<plan::Closure>(plan.node)),
        scope_(scope),
        walk_(generator.aliases.fresh("walk")),
        alias_(generator.aliases.fresh("path")) {}

  Block write() {
    const VarOrTerm& start = closure_.backward ? closure_.object : closure_.subject;
    const VarOrTerm& end = closure_.backward ? closure_.subject : closure_.object;
    if (const Term* constant = std::get_if<Term>(&start))
      return walk_from(generator_.terms.constant(*constant), {}, end);
    const auto& variable = std::get<Variable>(start);
    if (!scope_.seeds.contains(variable)) return all_pairs();

    // A path of length zero leads from a constant to itself, but a variable has to be a node of the graph.
    const SqlTerm& seed = scope_.seeds.at(variable);
    Block first{.bindings = {{variable, seed}}, .lateral = true};
    if (plan_.inputs.size() > 1 && !closure_.start_is_node && term_of(scope_.tested, variable).nullable) {
      const Block nodes = write_plan(
          generator_, plan_.inputs.back(),
          {.tested = {{closure_.from, seed}}, .seeds = {{closure_.from, seed}}, .graphs = scope_.graphs});
      first.require("EXISTS " + nested_sql(nodes.select({})));
    }
    return walk_from(seed, first, end);
  }

 private:
  SqlTerm mixed(const Block& block, const Variable& variable) const {
    return generator_.terms.as_mixed(term_of(block.bindings, variable));
  }

  // `first` is the block from which `start` is selected.
  Block walk_from(const SqlTerm& start, const Block& first, const VarOrTerm& end) {
    const Variable& near = closure_.backward ? closure_.to : closure_.from;
    const Variable& far = closure_.backward ? closure_.from : closure_.to;
    SqlTerm anything = mixed_term(walk_ + ".node", walk_ + ".node_term", any_kind);
    anything.unmapped = true;
    Block step =
        write_plan(generator_, plan_.inputs.front(), {.seeds = {{near, anything}}, .graphs = scope_.graphs});
    const SqlTerm origin = generator_.terms.as_mixed(start);
    const SqlTerm reached = mixed(step, far);

    Block next{.from = {{walk_}}, .bindings = {{near, walk_node(walk_ + ".node", {origin, reached})}}};
    if (!closure_.repeated) next.require("NOT " + walk_ + ".moved");
    join_blocks(generator_, next, std::move(step));

    // Only * need not know whether a step was taken.
    const bool tracks_moves = !closure_.zero_length || !closure_.repeated;
    const auto row = [&](const SqlTerm& node, const char* moved) {
      return tracks_moves ? std::vector<std::string>{node.id, node.text, moved}
                          : std::vector{node.id, node.text};
    };
    Block result = first.around(
        fmt::format(
            "WITH RECURSIVE {0}(node, node_term{1}) AS {2}\nSELECT {3}node, node_term FROM {0}{4}", walk_,
            tracks_moves ? ", moved" : "",
            nested_sql(first.select(row(origin, "false")) + "\nUNION\n" + next.select(row(reached, "true"))),
            closure_.repeated ? "" : "DISTINCT ", closure_.zero_length ? "" : " WHERE moved"),
        alias_);
    result.bindings = first.bindings;
    bind_part(generator_, result, end,
              walk_node(alias_ + ".node", {reached, closure_.zero_length ? origin : SqlTerm{}}));
    return result;
  }

  Block all_pairs() {
    const Scope inside{.graphs = scope_.graphs};
    const Block step = write_plan(generator_, plan_.inputs.front(), inside);
    const SqlTerm from = mixed(step, closure_.from);
    const SqlTerm to = mixed(step, closure_.to);
    const std::string edge = generator_.aliases.fresh("edge");
    const std::string columns = "(origin, origin_term, node, node_term)";

    std::string walks = "SELECT DISTINCT * FROM " + edge;
    if (closure_.repeated) {
      walks = fmt::format(
          "TABLE {0}\nUNION\nSELECT {1}.origin, {1}.origin_term, {0}.node, {0}.node_term\nFROM {1} JOIN {0} "
          "ON {2}",
          edge, walk_,
          generator_.terms.same(walk_node(edge + ".origin", {from}), walk_node(walk_ + ".node", {to})));
    }
    // Inlined, the step brings its statistics to the estimate, for which PostgreSQL allocates a hash table.
    // Nested paths would be planned twice for each level.
    std::string sql = fmt::format("WITH RECURSIVE {}{} AS {}{}, {}{} AS {}\nTABLE {}", edge, columns,
                                  has_closure(plan_.inputs.front()) ? "" : "NOT MATERIALIZED ",
                                  nested_sql(step.select({from.id, from.text, to.id, to.text})), walk_,
                                  columns, nested_sql(walks), walk_);
    SqlTerm node;
    if (closure_.zero_length) {
      const Block nodes = write_plan(generator_, plan_.inputs.back(), inside);
      node = mixed(nodes, closure_.from);
      sql += "\nUNION\n" + nodes.select({node.id, node.text, node.id, node.text});
    }
    Block result = Block{}.around(sql, alias_);
    bind_part(generator_, result, closure_.subject, walk_node(alias_ + ".origin", {from, node}));
    bind_part(generator_, result, closure_.object, walk_node(alias_ + ".node", {to, node}));
    return result;
  }

  Generator& generator_;
  const plan::Plan& plan_;
  const plan::Closure& closure_;
  const Scope& scope_;
  std::string walk_;
  std::string alias_;
};

}  // namespace

Block write_closure(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  return ClosureWriter(generator, plan, scope).write();
}

}  // namespace roost::sparql

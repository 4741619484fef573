#include <algorithm>

#include "query/sqlgen/joins.h"

// Paths with *, + and ?, as recursive queries. UNION drops nodes that were seen before, which ends cycles.
namespace roost::sparql {
namespace {

// A node of a walk takes two columns, `name` and `name`_term, so that it can be any term.
SqlTerm walk_node(const Sql& name, const std::vector<SqlTerm>& origins) {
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
    if (!scope_.outer.contains(variable))
      return closure_.automaton ? walk_from_each_node(variable, end) : all_pairs();

    // A path of length zero leads from a constant to itself, but a variable has to be a node of the graph.
    const SqlTerm& origin = scope_.outer.at(variable);
    Block first{.bindings = {{variable, origin}}, .lateral = true};
    if (plan_.inputs.size() > 1 && !closure_.start_is_node && term_of(scope_.tested, variable).nullable) {
      const Block nodes = write_plan(
          generator_, plan_.inputs.back(),
          {.tested = {{closure_.from, origin}}, .outer = {{closure_.from, origin}}, .graphs = scope_.graphs});
      first.require("EXISTS " + nested_sql(nodes.select({})));
    }
    return walk_from(origin, first, end);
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
        write_plan(generator_, plan_.inputs.front(), {.outer = {{near, anything}}, .graphs = scope_.graphs});
    const SqlTerm origin = generator_.terms.as_mixed(start);
    const SqlTerm reached = mixed(step, far);

    Block next{.from = {{walk_}}, .bindings = {{near, walk_node(walk_ + ".node", {origin, reached})}}};
    if (closure_.automaton)
      return walk_by_states(*closure_.automaton, origin, first, std::move(next), std::move(step), end);
    if (!closure_.repeated) next.require("NOT " + walk_ + ".moved");
    join_blocks(generator_, next, std::move(step));

    // Only * need not know whether a step was taken.
    const bool tracks_moves = !closure_.zero_length || !closure_.repeated;
    const auto row = [&](const SqlTerm& node, bool moved) {
      return tracks_moves ? std::vector<Sql>{node.id, node.text, Sql(moved)}
                          : std::vector{node.id, node.text};
    };
    const Sql walks = first.select(row(origin, false)) + "\nUNION\n" + next.select(row(reached, true));
    Block result = first.around(
        format_sql("WITH RECURSIVE {walk}(node, node_term{moved}) AS {walks}\n"
                   "SELECT {distinct}node, node_term FROM {walk}{where}",
                   arg<"walk">(walk_), arg<"moved">(tracks_moves ? ", moved" : Sql()),
                   arg<"walks">(nested_sql(walks)), arg<"distinct">(closure_.repeated ? Sql() : "DISTINCT "),
                   arg<"where">(closure_.zero_length ? Sql() : " WHERE moved")),
        alias_);
    result.bindings = first.bindings;
    bind_part(generator_, result, end,
              walk_node(alias_ + ".node", {reached, closure_.zero_length ? origin : SqlTerm{}}));
    return result;
  }

  // Backwards, it starts in the states that accept.
  Block walk_by_states(const plan::Automaton& automaton, const SqlTerm& origin, Block first, Block next,
                       Block step, const VarOrTerm& end) {
    const bool backward = closure_.backward;
    const SqlTerm reached = mixed(step, backward ? closure_.from : closure_.to);
    const Sql state = term_of(step.bindings, backward ? automaton.from_state : automaton.to_state).value;
    next.bindings[backward ? automaton.to_state : automaton.from_state] =
        literal_term(Scalar::integer, walk_ + ".state", false);
    join_blocks(generator_, next, std::move(step));
    const Sql accepting = joined(automaton.accepting, ", ");
    const Sql walks =
        first.select({origin.id, origin.text, backward ? "unnest(ARRAY[" + accepting + "])" : "0"}) +
        "\nUNION\n" + next.select({reached.id, reached.text, (state.empty() ? "0" : state) + "::integer"});
    Block result =
        first.around(format_sql("WITH RECURSIVE {walk}(node, node_term, state) AS {walks}\n"
                                "SELECT DISTINCT node, node_term FROM {walk} WHERE state IN ({last})",
                                arg<"walk">(walk_), arg<"walks">(nested_sql(walks)),
                                arg<"last">(backward ? "0" : accepting)),
                     alias_);
    result.bindings = std::move(first.bindings);
    bind_part(generator_, result, end, walk_node(alias_ + ".node", {reached, origin}));
    return result;
  }

  Block walk_from_each_node(const Variable& start, const VarOrTerm& end) {
    const Block all = write_plan(generator_, plan_.inputs.back(), {.graphs = scope_.graphs});
    const SqlTerm node = mixed(all, closure_.from);
    const Sql alias = generator_.aliases.fresh("start");
    Block nodes =
        Block{}.around(all.select({node.id + " AS node", node.text + " AS node_term"}, true), alias);
    const SqlTerm origin = nodes.bindings[start] = walk_node(alias + ".node", {node});
    join_blocks(generator_, nodes, walk_from(origin, {.bindings = {{start, origin}}, .lateral = true}, end));
    return nodes;
  }

  Block all_pairs() {
    const Scope inside{.graphs = scope_.graphs};
    const Block step = write_plan(generator_, plan_.inputs.front(), inside);
    const SqlTerm from = mixed(step, closure_.from);
    const SqlTerm to = mixed(step, closure_.to);
    const Sql edge = generator_.aliases.fresh("edge");

    Sql walks = "SELECT DISTINCT * FROM " + edge;
    if (closure_.repeated) {
      const Sql meet =
          generator_.terms.same(walk_node(edge + ".origin", {from}), walk_node(walk_ + ".node", {to}));
      walks = format_sql(
          "TABLE {edge}\nUNION\n"
          "SELECT {walk}.origin, {walk}.origin_term, {edge}.node, {edge}.node_term\n"
          "FROM {walk} JOIN {edge} ON {meet}",
          arg<"edge">(edge), arg<"walk">(walk_), arg<"meet">(meet));
    }
    // Inlined, the step brings its statistics to the estimate, for which PostgreSQL allocates a hash table.
    // Nested paths would be planned twice for each level.
    Sql sql = format_sql(
        "WITH RECURSIVE {edge}(origin, origin_term, node, node_term) AS {inlined}{steps}, "
        "{walk}(origin, origin_term, node, node_term) AS {walks}\nTABLE {walk}",
        arg<"edge">(edge), arg<"inlined">(has_closure(plan_.inputs.front()) ? Sql() : "NOT MATERIALIZED "),
        arg<"steps">(nested_sql(step.select({from.id, from.text, to.id, to.text}))), arg<"walk">(walk_),
        arg<"walks">(nested_sql(walks)));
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
  Sql walk_;
  Sql alias_;
};

}  // namespace

Block write_closure(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  return ClosureWriter(generator, plan, scope).write();
}

}  // namespace roost::sparql

#include "query/update/updater.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "query/exec/engine.h"
#include "query/update/local_file.h"
#include "query/update/template_filler.h"

namespace roost::sparql {
namespace {

std::optional<VarOrTerm> graph_term(const GraphName& name) {
  return name ? std::optional<VarOrTerm>(make_iri(*name)) : std::nullopt;
}

TriplePattern any_triple() { return {Variable{"s"}, Variable{"p"}, Variable{"o"}}; }

PatternPtr all_triples_of(const std::optional<VarOrTerm>& graph) {
  const PatternPtr triples = make_pattern(Bgp{{any_triple()}});
  return graph ? make_pattern(Graph{*graph, triples}) : triples;
}

Query select_of(const std::vector<Variable>& variables, PatternPtr pattern) {
  return {.form = Select{variables}, .pattern = make_pattern(Project{std::move(pattern), variables})};
}

// Each call operator applies one operation.
class Updater {
 public:
  Updater(StoreEditor& editor, Connection& connection, const Pipeline& pipeline, const QueryOptions& options)
      : editor_(editor), connection_(connection), pipeline_(pipeline), options_(options) {}

  const UpdateSummary& summary() const { return summary_; }

  void operator()(const InsertData& operation) {
    const FreshBlankNodes blank_nodes(editor_);
    QuadSpool spool;
    for (const Quad& quad : operation.quads) spool.add(blank_nodes.rename(quad));
    add(spool);
  }

  void operator()(const DeleteData& operation) { summary_.removed += editor_.remove(operation.quads); }

  void operator()(const Modify& operation) { modify(operation, options_); }

  void operator()(const Load& operation) {
    QuadSpool spool;
    try {
      spool = read_local_file(operation, FreshBlankNodes(editor_));
    } catch (const Interrupted&) {
      throw;
    } catch (const Error&) {
      if (!operation.silent) throw;
    }
    add(spool);
  }

  void operator()(const Clear& operation) {
    using enum Clear::Target;
    if (operation.target == graph) clear(operation.graph);
    if (operation.target == default_graph || operation.target == all) clear(std::nullopt);
    if (operation.target == named_graphs || operation.target == all) {
      summary_.removed += count(all_triples_of(Variable{"g"}));
      editor_.clear_named_graphs(std::nullopt);
    }
  }

  void operator()(const Create& operation) {
    if (!operation.silent && has_graph(operation.graph))
      throw ConflictError(fmt::format("the graph <{}> already exists", operation.graph));
  }

  void operator()(const Transfer& operation) {
    if (operation.source == operation.destination) return;
    // Otherwise a mistyped source would empty the destination.
    if (operation.source && !has_graph(*operation.source)) {
      if (operation.silent) return;
      throw NotFoundError(fmt::format("there is no graph <{}> to take triples from", *operation.source));
    }
    if (operation.kind != Transfer::Kind::add) clear(operation.destination);
    modify({.inserted = {{any_triple(), graph_term(operation.destination)}},
            .where = select_of({{"s"}, {"p"}, {"o"}}, all_triples_of(graph_term(operation.source)))},
           {.asserted = true});
    if (operation.kind == Transfer::Kind::move) clear(operation.source);
  }

 private:
  CompiledQuery compiled(Query query, const QueryOptions& options) {
    editor_.before_query();
    return compile(std::move(query), {pipeline_, editor_.mapping(), options, &connection_});
  }

  // All solutions are found before anything changes, and all deletions come before any insertion.
  void modify(const Modify& operation, const QueryOptions& options) {
    TemplateFiller filler(operation, editor_);
    run(connection_, compiled(operation.where, options), filler);
    filler.deleted.drain([&](std::span<const Quad> quads) { summary_.removed += editor_.remove(quads); });
    add(filler.inserted);
  }

  void add(QuadSpool& spool) {
    spool.drain([&](std::span<const Quad> quads) { summary_.added += editor_.add(quads); });
  }

  void clear(const GraphName& graph) {
    summary_.removed += count(all_triples_of(graph_term(graph)));
    if (graph) {
      editor_.clear_named_graphs(make_iri(*graph));
    } else {
      editor_.clear_default_graph();
    }
  }

  bool has_graph(const std::string& graph) {
    return count(make_pattern(Slice{select_of({{"s"}}, all_triples_of(make_iri(graph))).pattern, 0, 1})) > 0;
  }

  std::uint64_t count(PatternPtr pattern) {
    const Sql solutions = compiled(select_of({}, std::move(pattern)), {.asserted = true}).sql;
    return static_cast<std::uint64_t>(
        connection_.execute(format_sql("SELECT count(*) FROM ({}) solutions", solutions)).integer(0, 0));
  }

  StoreEditor& editor_;
  Connection& connection_;
  const Pipeline& pipeline_;
  QueryOptions options_;
  UpdateSummary summary_;
};

}  // namespace

UpdateSummary apply_update(const Update& update, StoreEditor& editor, Connection& connection,
                           const Pipeline& pipeline, const QueryOptions& options) {
  Updater updater(editor, connection, pipeline, options);
  for (const UpdateOperation& operation : update.operations) std::visit(updater, operation);
  return updater.summary();
}

}  // namespace roost::sparql

#include "pgext/bridge/compiling.h"

#include <fmt/core.h>

#include <algorithm>

#include "indexes/bitset/bitset_rewriting.h"
#include "indexes/facet/facets.h"
#include "indexes/passes.h"
#include "indexes/text/hits.h"
#include "pgext/bridge/open_store.h"
#include "query/compile/pipeline.h"
#include "query/compile/shortcut_passes.h"
#include "query/names/user_names.h"
#include "query/syntax/parser.h"

namespace roost {
namespace {

using TaskOptions = std::multimap<std::string, std::string>;

class Task {
 public:
  Task(const OpenStore& store, const TaskOptions& options)
      : options_(options),
        select_(store.select()),
        mapping_(store.mapping()),
        settings_{.asserted = is_set("asserted"), .c_locale = store.has_c_locale()},
        layout_(mapping_, settings_.asserted) {}

  Sql select(const std::string& text) const {
    return sparql::compile(parse(text),
                           {sparql::index_pipeline(), mapping_, sparql::for_users_to_keep(settings_)})
        .sql;
  }

  Sql json(const std::string& text) const {
    const sparql::Query query = parse(text);
    return as_json(query, sparql::PlannedQuery(sparql::rewrite(query, context())), {}).sql;
  }

  void answer(const std::string& text, OpenStore& store) const {
    const sparql::Query query = parse(text);
    const sparql::PlannedQuery planned(sparql::rewrite(query, context()));
    store.emit_all([&](const sparql::ConstantStyle& style) { return as_json(query, planned, style); });
  }

  Sql facets(const std::string& text) const {
    sparql::FacetRequest request{all("property"), all("bucket"), std::nullopt, is_set("approximate")};
    for (const std::string& limit : all("limit")) request.limit = std::stoll(limit);
    if (request.limit.value_or(0) < 0) throw Error("top must not be negative");
    const sparql::CompiledFacets facets = sparql::compile_facets(parse(text), request, select_, context());
    return mapping_.sql(
        "SELECT property, {schema}.roost_readable(value), count, value, {pruned} FROM (\n{counts}\n) f",
        arg<"pruned">(facets.pruned), arg<"counts">(facets.query.sql));
  }

  Sql members(const std::string& class_name) const {
    const sparql::Variable subject{"s"};
    sparql::Bgp star{{sparql::type_triple(subject, known_class(select_, mapping_, class_name))}};
    for (const std::string& feature : all("feature")) star.triples.push_back(feature_of(subject, feature));
    const sparql::RelationWriter writer(layout_, settings_.c_locale);
    const sparql::PatternPtr pattern = make_pattern(std::move(star));
    if (const auto found = find_star(pattern, writer, {}); found && found->rest.empty())
      return "SELECT " + found->reader.set_of(found->bag.front());
    const sparql::Relation ids = writer.write(with_bitsets(pattern, writer, {}), {subject});
    return format_sql("SELECT roost.bitmap_agg({}) FROM {}",
                      writer.terms().id(column_term(ids, subject, "r")), from_item_of(ids, "r"));
  }

  // Of id, property, score and literal.
  Sql search(const std::string& text) const {
    sparql::TextSearch search{.text = text};
    for (const std::string& name : all("property"))
      search.properties.push_back(known_property(select_, mapping_, name));
    for (const std::string& top : all("top")) search.limit = number_in(top);
    for (const std::string& threshold : all("threshold")) search.threshold = number_in<double>(threshold);
    for (const std::string& options : all("highlight")) search.highlight = options;
    if (search.limit.value_or(0) < 0) throw Error("top must not be negative");
    const sparql::RelationWriter writer(layout_, settings_.c_locale);
    return mapping_.sql(
        "SELECT subject AS id, {property} AS property, score, "
        "{schema}.roost_readable({shown}) AS literal FROM (\n{hits}\n) hit",
        arg<"property">(writer.terms().text(sparql::resource_term("predicate"))),
        arg<"shown">(search.highlight ? "snippet" : "literal"), arg<"hits">(hits_sql(writer, search, {})));
  }

 private:
  sparql::CompileContext context() const { return {sparql::index_pipeline(), mapping_, settings_}; }
  sparql::Query parse(const std::string& text) const {
    return sparql::parse_query(text, {.prefixes = mapping_.prefixes});
  }

  sparql::CompiledQuery as_json(const sparql::Query& query, const sparql::PlannedQuery& planned,
                                const sparql::ConstantStyle& style) const {
    if (const auto* form = std::get_if<sparql::Select>(&query.form)) {
      std::vector<sparql::ViewColumn> columns;
      for (const sparql::Variable& variable : form->variables) columns.push_back({variable.name});
      sparql::TypedSelect typed = planned.typed_select(columns, style);
      return {.sql = format_sql("SELECT to_jsonb(s.*) FROM (\n{}\n) s", typed.sql),
              .parameters = std::move(typed.parameters)};
    }
    sparql::CompiledQuery statement = planned.statement(style);
    statement.sql = std::holds_alternative<sparql::Ask>(query.form)
                        ? format_sql("SELECT jsonb_build_object('ask', ({}))", statement.sql)
                        : mapping_.sql(
                              "SELECT jsonb_build_object('subject', subject, 'predicate', predicate, "
                              "'object', {schema}.roost_readable(object), 'term', object) FROM (\n{}\n) s",
                              statement.sql);
    return statement;
  }

  sparql::TriplePattern feature_of(const sparql::Variable& subject, const std::string& feature) const {
    const std::size_t gap = feature.find(' ');
    const std::size_t start = feature.find_first_not_of(' ', gap);
    const std::optional<Term> value =
        start == std::string::npos
            ? std::nullopt
            : sparql::parse_match_term(std::string_view(feature).substr(start),
                                       {.prefixes = mapping_.prefixes, .name = "feature"});
    if (!value) throw Error(fmt::format("a feature is a property, a space and a value, not '{}'", feature));
    return {subject, make_iri(known_property(select_, mapping_, feature.substr(0, gap))), *value};
  }

  std::vector<std::string> all(const std::string& name) const {
    std::vector<std::string> values;
    for (auto [at, end] = options_.equal_range(name); at != end; ++at) values.push_back(at->second);
    return values;
  }

  bool is_set(const std::string& name) const { return std::ranges::count(all(name), "true") > 0; }

  const TaskOptions& options_;
  const CatalogSource& select_;
  const Mapping& mapping_;
  sparql::QueryOptions settings_;
  sparql::plan::StoreLayout layout_;
};

}  // namespace

void compile_task(Backend& backend, Cells arguments) {
  const std::string task(arguments[0].value());
  const std::string text(arguments[2].value());
  TaskOptions options;
  for (std::size_t at = 3; at + 1 < arguments.size(); at += 2) {
    if (arguments[at] && arguments[at + 1]) options.emplace(*arguments[at], *arguments[at + 1]);
  }
  const OpenStore store(backend, std::string(arguments[1].value()));
  const Task compiler(store, options);
  const std::map<std::string, Sql (Task::*)(const std::string&) const> tasks = {{"select", &Task::select},
                                                                                {"json", &Task::json},
                                                                                {"facets", &Task::facets},
                                                                                {"members", &Task::members},
                                                                                {"search", &Task::search}};
  if (!tasks.contains(task)) throw Error(fmt::format("there is no task '{}'", task));
  backend.emit({Cell((compiler.*tasks.at(task))(text).text())});
}

void answer_query(Backend& backend, Cells arguments) {
  if (!arguments[0]) return;
  const TaskOptions options = {{"asserted", arguments[1] == "t" ? "true" : "false"}};
  OpenStore store(backend, OpenStore::find(backend, arguments[2]));
  Task(store, options).answer(std::string(*arguments[0]), store);
}

}  // namespace roost

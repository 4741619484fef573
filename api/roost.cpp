#include "api/roost.h"

#include "core/parse/input_files.h"
#include "store/store.h"

namespace roost {
namespace {

Quad triple_from(const TermView& subject, const TermView& predicate, const TermView& object) {
  return {copy_of(subject), copy_of(predicate), copy_of(object)};
}

struct ResultMaker : sparql::ResultSink {
  void begin_solutions(const std::vector<std::string>& variables) override { result.variables = variables; }
  void solution(sparql::Solution cells) override {
    Solution solution;
    for (std::size_t at = 0; at < cells.size(); ++at) {
      if (cells[at]) solution[result.variables[at]] = copy_of(*cells[at]);
    }
    if (on_solution) return on_solution(solution);
    result.solutions.push_back(std::move(solution));
  }
  void boolean(bool answer) override { result.boolean = answer; }
  void begin_graph() override {}
  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    result.triples.push_back(triple_from(subject, predicate, object));
  }
  void finish() override {}

  std::function<void(const Solution&)> on_solution;
  Result result;
};

}  // namespace

struct Store::State : store::Store {
  using store::Store::Store;
};

Store::Store(std::unique_ptr<State> state) : state_(std::move(state)) {}
Store::Store(Store&& other) noexcept = default;
Store& Store::operator=(Store&& other) noexcept = default;
Store::~Store() = default;

Store Store::open(const std::filesystem::path& folder, const std::string& schema) {
  require_usable_schema_name(schema);
  return Store(std::make_unique<State>(store::Location{.folder = folder, .schema = schema}.open_or_create()));
}

Store Store::connect(const std::string& conninfo, const std::string& schema) {
  require_usable_schema_name(schema);
  auto state = std::make_unique<State>(store::Location{.conninfo = conninfo, .schema = schema});
  state->require_database();
  return Store(std::move(state));
}

void Store::stop(const std::filesystem::path& folder) { store::Location{.folder = folder}.stop(); }

std::vector<std::string> Store::schema(const Paths& ontology, Multi multi) {
  SchemaOptions options{.ontology = read_ontology_among(expand_inputs({ontology.begin(), ontology.end()})),
                        .apply = true};
  if (multi != Multi::as_before) options.multi = multi == Multi::array ? MultiMode::array : MultiMode::table;
  Progress progress;
  state_->change_schema(options, progress);
  return options.ontology.warnings;
}

Changes Store::load(const Paths& data) {
  Progress progress;
  const LoadSummary summary = state_->load({.input = {expand_inputs({data.begin(), data.end()})}},
                                           store::Commits::in_steps, progress);
  return {summary.added, 0, summary.warnings};
}

void Store::match(const std::optional<Term>& subject, const std::optional<Term>& predicate,
                  const std::optional<Term>& object, const std::function<void(const Quad&)>& on_triple) {
  const auto pass_on = [&](const TermView& first, const TermView& second, const TermView& third,
                           const auto& /*graph*/) { on_triple(triple_from(first, second, third)); };
  state_->in_session([&](store::Session& session) {
    session.read([&](store::Reading& reading) { reading.match({subject, predicate, object}, {}, pass_on); });
  });
}

Result Store::query(const std::string& text, const std::function<void(const Solution&)>& on_solution) {
  ResultMaker maker;
  maker.on_solution = on_solution;
  state_->in_session([&](store::Session& session) {
    session.answer({text}, [&](const sparql::Query& /*query*/) -> sparql::ResultSink& { return maker; });
  });
  return std::move(maker.result);
}

Changes Store::update(const std::string& text) {
  const sparql::UpdateSummary summary = state_->update(store::SparqlText{text, {.name = "update"}});
  return {summary.added, summary.removed};
}

const std::string& Store::conninfo() const { return *state_->location().conninfo; }

}  // namespace roost

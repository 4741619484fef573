#include "api/roost.h"

#include "core/pg/embedded/private_store.h"
#include "core/rdf/input_files.h"
#include "loader/load.h"
#include "loader/schema_change.h"
#include "mapper/catalog/snapshot.h"
#include "query/layout_keeper.h"
#include "query/match.h"
#include "query/session.h"
#include "query/syntax/parser.h"
#include "query/update/updater.h"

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

struct Store::State {
  State(StoreAddress server, const std::string& schema) : address(std::move(server)) {
    address.schema = schema;
  }

  // A session that has met a failure of the database may be lost, so the next call gets a new one.
  void read(const std::function<void(sparql::Session&)>& work) {
    try {
      work(session ? *session : session.emplace(address));
    } catch (const DatabaseError&) {
      session.reset();
      throw;
    }
  }

  StoreAddress address;
  std::optional<sparql::Session> session;
};

Store::Store(std::unique_ptr<State> state) : state_(std::move(state)) {}
Store::Store(Store&& other) noexcept = default;
Store& Store::operator=(Store&& other) noexcept = default;
Store::~Store() = default;

Store Store::open(const std::filesystem::path& folder, const std::string& schema) {
  require_usable_schema_name(schema);
  return Store(std::make_unique<State>(PrivateStore(folder).open_or_create(), schema));
}

Store Store::connect(const std::string& conninfo, const std::string& schema) {
  require_usable_schema_name(schema);
  static_cast<void>(Connection(conninfo));
  return Store(std::make_unique<State>(StoreAddress{conninfo}, schema));
}

void Store::stop(const std::filesystem::path& folder) { PrivateStore(folder).stop(); }

std::vector<std::string> Store::schema(const Paths& ontology, Multi multi) {
  SchemaOptions options{.ontology = read_ontology_among(expand_inputs({ontology.begin(), ontology.end()})),
                        .apply = true,
                        .observer = &layout_keeper()};
  if (multi != Multi::as_before) options.multi = multi == Multi::array ? MultiMode::array : MultiMode::table;
  Progress progress;
  change_schema(state_->address, options, progress);
  return options.ontology.warnings;
}

Changes Store::load(const Paths& data) {
  Progress progress;
  const LoadSummary summary = roost::load(
      state_->address, {.input = {expand_inputs({data.begin(), data.end()})}, .observer = &layout_keeper()},
      progress);
  return {summary.added, 0, summary.warnings};
}

void Store::match(const std::optional<Term>& subject, const std::optional<Term>& predicate,
                  const std::optional<Term>& object, const std::function<void(const Quad&)>& on_triple) {
  state_->read([&](sparql::Session& session) {
    const Snapshot snapshot(session.connection(), state_->address.schema);
    roost::match(session.connection(), snapshot.mapping(), {subject, predicate, object}, session.options(),
                 [&](const TermView& first, const TermView& second, const TermView& third,
                     const auto& /*graph*/) { on_triple(triple_from(first, second, third)); });
  });
}

Result Store::query(const std::string& text, const std::function<void(const Solution&)>& on_solution) {
  ResultMaker maker;
  maker.on_solution = on_solution;
  state_->read([&](sparql::Session& session) {
    session.answer({text}, [&](const sparql::Query& /*query*/) -> sparql::ResultSink& { return maker; });
  });
  return std::move(maker.result);
}

Changes Store::update(const std::string& text) {
  Connection connection(state_->address.conninfo);
  StoreEditor editor(connection, state_->address, &layout_keeper(), {});
  const sparql::UpdateSummary summary =
      apply_update(sparql::parse_update(text, {.prefixes = editor.mapping().prefixes, .name = "update"}),
                   editor, connection);
  editor.commit();
  return {summary.added, summary.removed};
}

const std::string& Store::conninfo() const { return state_->address.conninfo; }

}  // namespace roost

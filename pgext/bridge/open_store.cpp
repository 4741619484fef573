#include "pgext/bridge/open_store.h"

#include <algorithm>
#include <deque>
#include <list>
#include <utility>

#include "mapper/catalog/scripts.h"
#include "query/compile/frequent_constants.h"
#include "query/compile/kept_plans.h"
#include "query/compile/options.h"

namespace roost {

// For one role, since it may not read every index or see every statistic.
struct OpenStore::Kept {
  std::string schema;
  std::uint32_t role = 0;
  bool is_in_use = false;

  Backend::Plan stamp_plan = 0;
  std::string stamp;
  std::uint64_t rights_version = 0;
  Mapping mapping;
  bool has_c_locale = false;

  sparql::KeptPlans plans;
  std::set<Backend::Plan> held;  // all but the stamp's
};

namespace {

using Kept = OpenStore::Kept;

constexpr std::size_t most_kept_stores = 8;

CatalogSource catalog_in(Database& database) {
  return [&database, texts = std::deque<std::string>()](const Sql& sql) mutable {
    texts.clear();
    CatalogTable table;
    database.select(sql, {}, [&](Cells row) {
      ++table.rows;
      table.columns = static_cast<int>(row.size());
      for (const Cell& cell : row)
        table.cells.push_back(cell ? Cell(texts.emplace_back(*cell)) : std::nullopt);
    });
    return table;
  };
}

class BackendPlans : public sparql::PlanKeeper {
 public:
  BackendPlans(Backend& backend, Kept& kept) : backend_(backend), kept_(kept) {}

  std::uint64_t keep(const sparql::CompiledQuery& query) override {
    std::vector<Cell> types;
    types.reserve(query.parameters.size());
    for (const sparql::QueryParameter& parameter : query.parameters)
      types.emplace_back(parameter.type.text());
    return *kept_.held.insert(backend_.keep_plan(query.sql, types)).first;
  }

  void drop(const std::vector<std::uint64_t>& plans) override {
    for (const Backend::Plan plan : plans) {
      kept_.held.erase(plan);
      backend_.drop_plan(plan);
    }
  }

  void drop_all() {
    kept_.plans = {};
    drop({kept_.held.begin(), kept_.held.end()});
  }

  // It is dropped whatever becomes of the run.
  void emit_once(const sparql::CompiledQuery& query) {
    const Backend::Plan plan = keep(query);
    try {
      backend_.emit_all(plan, {});
    } catch (...) {
      drop({plan});
      throw;
    }
    drop({plan});
  }

 private:
  Backend& backend_;
  Kept& kept_;
};

// A row policy may ask a query in the midst of another, and must then leave the other's plans alone.
std::shared_ptr<Kept> kept_for(Backend& backend, const std::string& schema) {
  static std::list<std::shared_ptr<Kept>> stores;  // the last used first
  const auto found = std::ranges::find_if(stores, [&](const std::shared_ptr<Kept>& kept) {
    return !kept->is_in_use && kept->schema == schema && kept->role == backend.role();
  });
  if (found != stores.end()) {
    stores.splice(stores.begin(), stores, found);
    return stores.front();
  }
  while (stores.size() >= most_kept_stores && !stores.back()->is_in_use) {
    Kept& oldest = *stores.back();
    BackendPlans(backend, oldest).drop_all();
    if (oldest.stamp_plan != 0) backend.drop_plan(oldest.stamp_plan);
    stores.pop_back();
  }
  return stores.emplace_front(std::make_shared<Kept>(Kept{.schema = schema, .role = backend.role()}));
}

}  // namespace

OpenStore::OpenStore(Backend& backend, const std::string& schema)
    : backend_(backend), select_(catalog_in(backend)), kept_(kept_for(backend, schema)) {
  renew();
  kept_->is_in_use = true;
}

OpenStore::~OpenStore() { kept_->is_in_use = false; }

std::string OpenStore::find(Backend& backend, Cell name) {
  static const Backend::Plan plan = backend.keep_plan("SELECT roost.open_store($1)", {"text"});
  std::string schema;
  backend.select_by(plan, {name}, [&](Cells row) { schema = row.front().value(); });
  return schema;
}

const Mapping& OpenStore::mapping() const { return kept_->mapping; }

bool OpenStore::has_c_locale() const { return kept_->has_c_locale; }

// PostgreSQL tells of far more changes than bear on the store, so the plans outlast those that do not.
void OpenStore::renew() {
  Kept& kept = *kept_;
  if (kept.stamp_plan == 0)
    kept.stamp_plan = backend_.keep_plan(fixed_statement(kept.schema, "extension_stamp"), {});
  std::string stamp;
  backend_.select_by(kept.stamp_plan, {}, [&](Cells row) {
    stamp += row[0].value();
    may_read_frequent_constants_ = row[1] == "t";
  });
  const std::uint64_t rights_version = backend_.rights_version();
  if (!stamp.empty() && stamp == kept.stamp && rights_version == kept.rights_version) return;

  Mapping mapping = read_catalog(select_, kept.schema).mapping;
  kept.has_c_locale = select_(sparql::c_locale_sql()).cells.at(0) == "t";
  if (stamp != kept.stamp || mapping != kept.mapping) BackendPlans(backend_, kept).drop_all();
  kept.mapping = std::move(mapping);
  kept.stamp = std::move(stamp);
  kept.rights_version = rights_version;
}

void OpenStore::emit_all(const std::function<sparql::CompiledQuery(const sparql::ConstantStyle&)>& write) {
  BackendPlans keeper(backend_, *kept_);
  sparql::KeptPlans& plans = kept_->plans;
  if (plans.wants_frequent_constants() && may_read_frequent_constants_)
    plans.set_frequent_constants(sparql::read_frequent_constants(select_, mapping()));
  const auto [shape, query] = plans.find(write, keeper);

  const bool has_own_plan = shape.wants_own_plan();
  const auto start = std::chrono::steady_clock::now();
  const auto note_run = [&, &shape = shape] {
    shape.note_run(has_own_plan, std::chrono::steady_clock::now() - start);
  };
  std::vector<Cell> parameters;
  parameters.reserve(query.parameters.size());
  for (const sparql::QueryParameter& parameter : query.parameters) parameters.emplace_back(parameter.text);
  try {
    has_own_plan ? keeper.emit_once(write({})) : backend_.emit_all(shape.kept_plan, parameters);
  } catch (const Error&) {
    note_run();  // it may have been cancelled for its slowness
    throw;
  }
  note_run();
}

}  // namespace roost

// A store's mapping and plans, which a session keeps for as long as they hold.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "mapper/catalog/catalog.h"
#include "pgext/bridge/backend.h"
#include "query/sqlgen/compiled_query.h"
#include "query/sqlgen/constants.h"

namespace roost {

// As the current role sees it in the current snapshot. It lasts for one call of an SQL function.
class OpenStore {
 public:
  // The SQL function roost.open_store has been called for the schema.
  OpenStore(Backend& backend, const std::string& schema);
  OpenStore(const OpenStore&) = delete;
  OpenStore& operator=(const OpenStore&) = delete;
  ~OpenStore();

  // Calls that function, and returns the schema.
  static std::string find(Backend& backend, Cell name);

  const Mapping& mapping() const;
  bool has_c_locale() const;
  const CatalogSource& select() const { return select_; }

  // Runs a query, whose SQL `write` gives in any style. Its rows become the function's.
  void emit_all(const std::function<sparql::CompiledQuery(const sparql::ConstantStyle&)>& write);

  struct Kept;

 private:
  void renew();

  Backend& backend_;
  CatalogSource select_;
  std::shared_ptr<Kept> kept_;
  bool may_read_frequent_constants_ = false;
};

}  // namespace roost

// A named step that rewrites a query before it is planned, and what it works on.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>

#include "core/web/zones.h"
#include "query/algebra/query.h"
#include "query/compile/options.h"
#include "query/plan/store_layout.h"
#include "query/sqlgen/constants.h"

namespace roost {
class Connection;
}

namespace roost::sparql {

struct Compilation;

struct Pass {
  enum class Kind : std::uint8_t {
    required,  // it gives a part of the query its meaning
    optional   // it makes the query faster, and changes no answer
  };

  std::string name;
  Kind kind = Kind::required;
  std::function<void(Compilation&)> apply;
};

// What --explain says of the passes.
struct Trace {
  std::string preface;  // sections that a pass adds, ahead of the algebra
  std::string passes;
};

// A query on its way through the passes.
struct Compilation {
  const Mapping& mapping;
  QueryOptions options;
  Query query;

  // What passes have found out, for later ones and for the planner.
  ResourceIds ids;
  plan::Shortcuts shortcuts;
  plan::StoreLayout::KnownRows known_rows;
  std::shared_ptr<const LinkedTriples> linked;
  web::Zone least_trusted = web::Zone::this_user;  // of the places that the query's data comes from

  Trace* trace = nullptr;              // set if the query will be explained, and not run
  std::span<const Pass> later_passes;  // than the one at work
  Connection* database = nullptr;      // passes use `connection`
  bool has_read_data = false;          // then the SQL holds only in the snapshot that it was compiled in

  // In the snapshot that the query will run in. Sets `has_read_data`.
  Connection& connection();
  plan::StoreLayout layout() const {
    return {mapping, options.asserted, known_rows, linked.get(), shortcuts};
  }
};

}  // namespace roost::sparql

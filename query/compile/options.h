// What a caller may choose about how a query is compiled.
#pragma once

#include <set>
#include <string>

#include "core/sql/sql.h"

namespace roost::sparql {

struct QueryOptions {
  bool asserted = false;  // see exactly the loaded triples, and neither the class hierarchy nor inference
  // The database orders text by code point, so the SQL need not ask for that, and indexes can serve it.
  bool c_locale = false;
  bool no_index = false;  // use nothing that `roost index` has made
  // The SQL is kept, as a view's is, and must stay right whatever becomes of the data and the indexes.
  bool for_later = false;
  std::set<std::string> switched_off;  // names of optional passes
};

// Selects the value for QueryOptions::c_locale.
inline Sql c_locale_sql() {
  return "SELECT datlocprovider = 'c' AND datcollate IN ('C', 'POSIX') FROM pg_catalog.pg_database "
         "WHERE datname = current_database()";
}

}  // namespace roost::sparql

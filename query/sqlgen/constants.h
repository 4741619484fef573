// How the constants of a query enter its SQL: as themselves, as ids, or as parameters.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "mapper/mapping.h"
#include "query/sqlgen/compiled_query.h"

namespace roost::sparql {

// By URI, as in `map`. 0 for one that `map` lacks.
using ResourceIds = std::map<std::string, ResourceId, std::less<>>;

// Those that so many rows hold that a plan for an average one would not suit them.
struct FrequentConstants {
  ResourceIds resources;
  std::set<std::string, std::less<>> values;
};

struct ConstantStyle {
  // With an id in the SQL, PostgreSQL's statistics tell how many rows hold it.
  const ResourceIds* ids = nullptr;
  // If set, all constants but these become parameters, so that queries of one shape share their SQL.
  const FrequentConstants* frequent = nullptr;
  // The parameters, by position, that are written out after all. They keep their numbers.
  std::set<std::size_t> written_out;
};

class QueryConstants {
 public:
  explicit QueryConstants(ConstantStyle style) : style_(std::move(style)) {}

  // Of a resource, if it is known; NULL if it is known to have none.
  std::optional<Sql> id(std::string_view uri) const;

  // `written`, or a parameter that stands for it. Equal ones share theirs.
  Sql value(const QueryParameter& parameter, const Sql& written);

  const std::vector<QueryParameter>& parameters() const { return parameters_; }

 private:
  ConstantStyle style_;
  std::vector<QueryParameter> parameters_;
};

}  // namespace roost::sparql

// JSON for the workbench.
#pragma once

#include <nlohmann/json.hpp>

#include "loader/bulk/load_summary.h"
#include "server/http/exchange.h"

namespace roost::server {

using Json = nlohmann::json;

// A rejected statement need not be UTF-8.
inline void reply_json(http::Exchange& exchange, const Json& value) {
  exchange.reply("application/json", value.dump(-1, ' ', false, Json::error_handler_t::replace));
}

inline Json overflow_json(const std::vector<OverflowCount>& counts) {
  Json list = Json::array();
  for (const OverflowCount& entry : counts)
    list.push_back({{"property", entry.property}, {"cause", describe(entry.cause)}, {"count", entry.count}});
  return list;
}

}  // namespace roost::server

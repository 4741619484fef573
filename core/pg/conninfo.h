// Reads and writes libpq's connection strings.
#pragma once

#include <map>
#include <string>

namespace roost {

// libpq's connection keywords with their values.
using ConnectionOptions = std::map<std::string, std::string>;

// Reads "keyword=value ...", a postgresql:// URI or a bare database name. The UsageError for a
// malformed one repeats none of it, since any part could be a password.
ConnectionOptions parse_conninfo(const std::string& conninfo);

std::string format_conninfo(const ConnectionOptions& options);

}  // namespace roost

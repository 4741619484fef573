#pragma once

#include <map>
#include <string>

#include "mapper/catalog/catalog.h"

namespace roost {

using TaskOptions = std::multimap<std::string, std::string>;

// The statement behind one of the extension's SQL functions. Throws Error.
std::string task_sql(const std::string& task, const std::string& schema, const std::string& text,
                     const TaskOptions& options, const CatalogSource& select);

}  // namespace roost

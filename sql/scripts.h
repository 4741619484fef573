// The .sql files of this folder, built into the program.
#pragma once

#include <span>
#include <string_view>

namespace roost {

struct SqlScript {
  std::string_view path;  // relative to sql/
  std::string_view text;  // `@schema@` stands for the store's quoted schema name
};

// Every .sql file of this folder, ordered by path.
std::span<const SqlScript> sql_scripts();

// Differs between two builds if they could write different functions, views or triggers into a store.
std::string_view code_checksum();

}  // namespace roost

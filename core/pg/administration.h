// Statements that run outside any transaction, each in a session of its own.
#pragma once

#include <string>

#include "core/sql/sql.h"

namespace roost {

// `options` are further clauses of CREATE DATABASE.
void create_database(const std::string& conninfo, const std::string& name, const std::string& owner,
                     const Sql& options = "TEMPLATE template0");

// Ends the database's sessions first.
void drop_database(const std::string& conninfo, const std::string& name);

}  // namespace roost

// The stores of tests/store/format_1/, as Roost 0.1 left them.
#pragma once

#include <string>
#include <vector>

#include "tests/support/process.h"
#include "tests/support/test_store.h"

namespace roost::testing {

// Makes the schemas `rdf` and `sales`.
void restore_format_1(const std::string& conninfo);

// One schema's definitions as pg_dump writes them, with owners and grants.
std::string schema_dump(const StoreAddress& address);

// The lines in which two long texts begin to differ; empty if they are the same.
std::string first_difference(const std::string& expected, const std::string& actual);

// The sorted lines that a command prints. It must succeed.
std::vector<std::string> printed_lines(const TestStore& store, const std::vector<std::string>& arguments);

}  // namespace roost::testing

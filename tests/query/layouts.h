// Stores that hold the same data in different layouts, and ways to run parsed requests on them.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "query/exec/engine.h"
#include "query/update/updater.h"
#include "tests/support/test_database.h"
#include "tests/support/test_store.h"

namespace roost::testing {

// All but `overflow` derive their tables from the data. With `packed`, the schema is wide: all class tables
// but `thing` are in the packed copy.
enum class Layout : std::uint8_t { tables, arrays, overflow, packed };

std::string name_of(Layout layout);

void load_quads(TestStore& store, const std::vector<Quad>& quads);
std::unique_ptr<TestStore> store_in_layout(Layout layout, const std::vector<Quad>& quads,
                                           StoreAddress address = fresh_store_address());

// As the program has it, with no endpoint allowed.
const sparql::Pipeline& whole_pipeline();

void run_query(TestStore& store, const sparql::Query& query, const sparql::QueryOptions& options,
               sparql::ResultSink& sink, const sparql::Pipeline& pipeline = whole_pipeline());
sparql::UpdateSummary run_update(TestStore& store, const sparql::Update& update,
                                 const sparql::QueryOptions& options = {});

}  // namespace roost::testing

// Short ways to use the extension and its indexes.
#pragma once

#include "tests/support/test_store.h"

namespace roost::testing {

bool extension_is_built();

// Creates the extension in the store's database if need be.
void use_extension(TestStore& store);

// These name classes and properties as `roost index` does, and know the prefix ':'.
void make_bitsets(TestStore& store, const std::string& class_name,
                  const std::vector<std::string>& properties = {}, std::int64_t min_count = 1);
void make_facet_index(TestStore& store, const std::string& name, const std::string& query);
void make_text_index(TestStore& store, const std::vector<std::string>& properties = {},
                     const std::string& language = "");

// In one transaction. With `commit` false, it is rolled back.
void update_store(TestStore& store, const std::string& request, bool commit = true);

// What `roost check` finds, a line each.
std::string problems_of(TestStore& store);

}  // namespace roost::testing

#define SKIP_WITHOUT_EXTENSION() \
  if (!::roost::testing::extension_is_built()) GTEST_SKIP() << "a build with sanitizers has no extension"

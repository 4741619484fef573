// A fixture that evaluates expressions.
#pragma once

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/query/asking.h"
#include "tests/support/extension.h"
#include "tests/support/test_database.h"

namespace roost::testing {

struct Case {
  std::string_view expression;  // of ?a and ?b
  std::string_view a;
  std::string_view b;
  std::string_view expected;  // "-" for an error
};

// The database orders text by language and has Turkish case rules; neither may show in an answer.
class Expressions : public ::testing::Test {
 protected:
  static void SetUpTestSuite() {
    database.emplace("LOCALE_PROVIDER icu ICU_LOCALE 'tr'");
    store.emplace(database->address()).load_text(":s :word 'b', 'B', 'é', 'z', '😀', 'Ａ' .");
    if (extension_is_built()) use_extension(*store);
  }
  static void TearDownTestSuite() {
    store.reset();
    database.reset();
  }

  // Once with operands of known type, and once with operands whose type only the row tells.
  static void check(std::initializer_list<Case> cases) {
    for (const Case& one : cases) {
      for (const char* other_row : {"", "(false :x :x)"}) {
        const std::string query =
            fmt::format("SELECT ({} AS ?r) {{ VALUES (?keep ?a ?b) {{ (true {} {}) {} }} FILTER(?keep) }}",
                        one.expression, one.a, one.b, other_row);
        EXPECT_EQ(ask(*store, query), one.expected) << query;
        EXPECT_EQ(ask(*store, query, {.switched_off = {"plain SQL", "extension functions"}}), one.expected)
            << query;
      }
    }
  }

  static inline std::optional<TestDatabase> database;
  static inline std::optional<TestStore> store;
};

}  // namespace roost::testing

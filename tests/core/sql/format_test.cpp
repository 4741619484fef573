#include "core/sql/format.h"

#include <gmock/gmock.h>

namespace roost::testing {
namespace {

// A wrong template is no constant expression, so that format_sql does not compile with it.
template <PlaceholderName text, PlaceholderName... names>
constexpr bool template_fits = requires {
  typename std::bool_constant<(
      check_sql_template(text.letters, std::array<std::string_view, sizeof...(names)>{names.letters...}),
      true)>;
};

static_assert(template_fits<"{} {a} {{}} {a}", "", "a">);
static_assert(template_fits<"SELECT 1", "schema">);
static_assert(!template_fits<"{} {}", "">);
static_assert(!template_fits<"{}", "", "">);
static_assert(!template_fits<"{a} {b}", "a">);
static_assert(!template_fits<"{a}", "a", "b">);
static_assert(!template_fits<"{a} }", "a">);
static_assert(!template_fits<"{a", "a">);
static_assert(!template_fits<"{} {} {} {}", "", "", "", "">);

TEST(SqlTemplates, FillUnnamedPlaceholdersInOrder) {
  EXPECT_EQ(format_sql("{} = {} + {}", Identifier("Order"), Literal("it's"), 2).text(),
            "\"Order\" = 'it''s' + 2");
}

TEST(SqlTemplates, FillNamedPlaceholdersAnywhereAndOften) {
  EXPECT_EQ(format_sql("SELECT {key}, {} FROM {table} ORDER BY {key}", arg<"table">(Identifier("user")), true,
                       arg<"key">("id"))
                .text(),
            "SELECT id, true FROM \"user\" ORDER BY id");
}

TEST(SqlTemplates, ReadBracesOnlyInTheTemplate) {
  EXPECT_EQ(format_sql("'{{{}}}'::int[]", 1).text(), "'{1}'::int[]");
  EXPECT_EQ(format_sql("{a}{b}", arg<"a">(Literal("{b} {{")), arg<"b">(Sql())).text(), "'{b} {{'");
}

}  // namespace
}  // namespace roost::testing

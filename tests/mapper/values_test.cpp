#include <fmt/core.h>
#include <gmock/gmock.h>

#include <random>

#include "core/pg/connection.h"
#include "core/rdf/vocabulary.h"
#include "mapper/storage/value_sql.h"
#include "mapper/values/native_value.h"
#include "mapper/values/stored_text.h"
#include "tests/support/test_database.h"

namespace roost::testing {
namespace {

// The value as PostgreSQL would read it, with a '*' if it needs a companion; or why it does not fit.
std::string native_form(ValueType type, std::string_view lexical, const std::string& datatype) {
  const NativeValue value = to_native(type, lexical, std::string(xsd::ns) + datatype);
  return value.misfit ? std::string(describe(*value.misfit)) : value.text + (value.respelled ? "*" : "");
}

TEST(NativeValues, Numbers) {
  EXPECT_EQ(native_form(ValueType::bigint, "-9223372036854775808", "integer"), "-9223372036854775808");
  EXPECT_EQ(native_form(ValueType::bigint, "9223372036854775808", "integer"), "beyond the column's range");
  EXPECT_EQ(native_form(ValueType::numeric, "9223372036854775808", "integer"), "9223372036854775808");
  EXPECT_EQ(native_form(ValueType::bigint, "+007", "integer"), "7*");
  EXPECT_EQ(native_form(ValueType::bigint, "128", "byte"), "not valid for its datatype");
  EXPECT_EQ(native_form(ValueType::bigint, "-129", "byte"), "not valid for its datatype");
  EXPECT_EQ(native_form(ValueType::bigint, " 1", "integer"), "not valid for its datatype");
  EXPECT_EQ(native_form(ValueType::bigint, "1", "decimal"), "wrong type for the column");
  EXPECT_EQ(native_form(ValueType::numeric, "12.50", "decimal"), "12.50");
  EXPECT_EQ(native_form(ValueType::numeric, "-0.0", "decimal"), "0.0*");
  EXPECT_EQ(native_form(ValueType::numeric, "5.", "decimal"), "5*");
  EXPECT_EQ(native_form(ValueType::numeric, "1e3", "double"), "wrong type for the column");
  EXPECT_EQ(native_form(ValueType::double_precision, "48.2082", "double"), "48.2082");
  EXPECT_EQ(native_form(ValueType::double_precision, "1e400", "double"), "inf*");
  EXPECT_EQ(native_form(ValueType::double_precision, "0x10", "double"), "not valid for its datatype");
}

TEST(NativeValues, DatesAndTimes) {
  EXPECT_EQ(native_form(ValueType::date, "2024-02-29", "date"), "2024-02-29");
  EXPECT_EQ(native_form(ValueType::date, "2024-02-29-05:00", "date"), "2024-02-29*");
  EXPECT_EQ(native_form(ValueType::date, "2023-02-29", "date"), "not valid for its datatype");
  EXPECT_EQ(native_form(ValueType::date, "0000-01-01", "date"), "beyond the column's range");
  EXPECT_EQ(native_form(ValueType::timestamptz, "2024-03-01T10:00:00.5Z", "dateTime"),
            "2024-03-01T10:00:00.5Z");
  EXPECT_EQ(native_form(ValueType::timestamptz, "2024-03-01T01:00:00+02:00", "dateTime"),
            "2024-02-29T23:00:00Z*");
  EXPECT_EQ(native_form(ValueType::timestamptz, "1999-12-31T24:00:00", "dateTime"), "2000-01-01T00:00:00Z*");
  EXPECT_EQ(native_form(ValueType::timestamptz, "2024-03-01T10:00:00", "dateTimeStamp"),
            "not valid for its datatype");
  EXPECT_EQ(native_form(ValueType::timestamptz, "0001-01-01T00:00:00+01:00", "dateTime"),
            "beyond the column's range");
}

// A value without a companion must come back from SQL exactly as it was spelt.
TEST(NativeValues, NeedNoCompanionOnlyIfPostgresSpellsThemTheSame) {
  Connection connection(fresh_store_address().conninfo);
  connection.execute("SET TimeZone = 'Asia/Kathmandu'; SET DateStyle = 'German'");
  std::mt19937 random(7);
  const auto digits = [&](unsigned most) {
    std::string text;
    for (unsigned count = 1 + random() % most; count > 0; --count) text += "0001234567899"[random() % 13];
    return text;
  };
  int unchanged = 0;
  for (int round = 0; round < 600; ++round) {
    const std::string number = (random() % 2 == 0 ? "-" : "") + digits(random() % 2 == 0 ? 1 : 17) +
                               (random() % 4 == 0 ? "" : "." + digits(12));
    const std::string date =
        fmt::format("{:04}-{:02}-{:02}", random() % 3000, 1 + random() % 12, 1 + random() % 31);
    const std::string time = fmt::format("{}T{:02}:00:{:02}{}Z", date, random() % 24, random() % 6 * 10,
                                         random() % 2 == 0 ? "" : "." + digits(7));
    for (const auto& [type, lexical, datatype] :
         {std::tuple(ValueType::double_precision, number, xsd::double_precision),
          {ValueType::numeric, number, xsd::decimal},
          {ValueType::date, date, xsd::date},
          {ValueType::timestamptz, time, xsd::date_time}}) {
      const NativeValue value = to_native(type, lexical, datatype);
      if (value.misfit || value.respelled) continue;
      ++unchanged;
      const Sql cast = format_sql("($1::{})", type_sql(type));
      EXPECT_EQ(connection.execute("SELECT " + canonical_lexical_sql(type, cast), {value.text}).text(0, 0),
                lexical);
    }
  }
  EXPECT_GT(unchanged, 1000);
}

TEST(StoredText, HoldsNoNulAndComesBack) {
  const std::vector<std::string> pieces = {"", "0", std::string(1, '\0'), "\uFFFF", "é"};
  for (const std::string& first : pieces) {
    for (const std::string& second : pieces) {
      for (const std::string& third : pieces) {
        const std::string text = fmt::format("{}{}{}", first, second, third);
        EXPECT_EQ(to_stored_text(text).find('\0'), std::string::npos);
        EXPECT_EQ(from_stored_text(to_stored_text(text)), text);
      }
    }
  }
}

}  // namespace
}  // namespace roost::testing

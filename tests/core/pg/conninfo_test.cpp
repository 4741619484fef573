#include "core/pg/conninfo.h"

#include <gmock/gmock.h>

#include "core/error.h"

namespace roost::testing {
namespace {

TEST(Conninfo, ReadsEveryForm) {
  EXPECT_EQ(parse_conninfo(""), ConnectionOptions());
  EXPECT_EQ(parse_conninfo("books"), (ConnectionOptions{{"dbname", "books"}}));
  EXPECT_EQ(parse_conninfo("postgresql://ann:p%40ss@db.example/books"),
            (ConnectionOptions{
                {"user", "ann"}, {"password", "p@ss"}, {"host", "db.example"}, {"dbname", "books"}}));
  EXPECT_EQ(parse_conninfo("postgres:///books?user=ann@corp").at("user"), "ann@corp");
  const ConnectionOptions awkward = {{"host", "/a b/it's\\"}, {"user", ""}};
  EXPECT_EQ(parse_conninfo(format_conninfo(awkward)), awkward);
}

TEST(Conninfo, AMalformedOneIsNotRepeated) {
  for (const char* conninfo :
       {"password=open sesame", "password='sesame", "postgresql://ann:sesame%zz@db.example",
        "postgresql://ann:open@sesame@db.example", "postgresql://ann:sesame/x@db.example/b",
        "postgresql://ann:a=b@sesame@db.example", "postgresql://ann:sesame@[::1/b",
        "postgress://ann:sesame@db.example/b", "postgress://ann:sesame@db.example/b?a=b"}) {
    EXPECT_THAT([&] { parse_conninfo(conninfo); },
                ::testing::ThrowsMessage<UsageError>(::testing::Not(::testing::HasSubstr("sesame"))))
        << conninfo;
  }
}

}  // namespace
}  // namespace roost::testing

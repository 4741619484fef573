#include "tests/loader/store_expectations.h"

namespace roost::testing {
namespace {

class SqlWrites : public ::testing::Test {
 protected:
  SqlWrites() {
    store_.options.ontology = ontology_of(
        ":Novel rdfs:subClassOf :Book . :title a rdf:Property . :pages a rdf:Property . :tag a rdf:Property "
        ".");
    store_.load_text(
        R"(:a a :Book ; :title "A"@de ; :pages 5 . :b a :Novel ; :title "B"@de ; :pages "+07"^^xsd:byte ; :tag "x"@en , "y" .)");
  }

  TestStore store_;
};

TEST_F(SqlWrites, ToAValueLeaveNoStaleCompanion) {
  store_.sql(
      "UPDATE book SET pages = pages + 1000, title = title || '!'; UPDATE tag SET value = 'z' WHERE value = "
      "'x'");
  expect_holds(
      store_,
      R"(:a a :Book ; :title "A!" ; :pages 1005 . :b a :Novel ; :title "B!" ; :pages 1007 ; :tag "z" , "y" .)");
}

TEST_F(SqlWrites, KeepACompanionThatTheyAssignOrThatStillHolds) {
  store_.sql(
      "UPDATE book SET title = 'Neu', title_lang = 'de', pages = pages WHERE title = 'B'; UPDATE book SET "
      "title = NULL WHERE title = 'A'");
  expect_holds(
      store_,
      R"(:a a :Book ; :pages 5 . :b a :Novel ; :title "Neu"@de ; :pages "+07"^^xsd:byte ; :tag "x"@en , "y" .)");
}

TEST_F(SqlWrites, ThatWouldBreakTheStoreAreRefused) {
  for (const char* statement :
       {"INSERT INTO novel (id, uri, type_set) VALUES (99, 'x:y', 0)", "DELETE FROM thing", "TRUNCATE book",
        "UPDATE book SET uri = 'x:y'", "INSERT INTO tag VALUES (1, 'v')"}) {
    EXPECT_THAT([&] { store_.sql(statement); }, fails_with("roost update")) << statement;
  }
}

TEST_F(SqlWrites, OfUsersOwnColumnsAndKeysSurviveALaterLoad) {
  store_.sql(
      "ALTER TABLE novel ADD shelf text; UPDATE novel SET shelf = 'top'; "
      "CREATE TABLE loan (book bigint REFERENCES novel (id)); INSERT INTO loan SELECT id FROM novel");
  store_.load_text(":b a :Book .");
  EXPECT_EQ(store_.sql("SELECT shelf FROM novel JOIN loan ON book = id"), "top");
}

}  // namespace
}  // namespace roost::testing

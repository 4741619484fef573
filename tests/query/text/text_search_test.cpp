#include <gmock/gmock.h>

#include "loader/bulk/schema_change.h"
#include "query/views/saved_views.h"
#include "tests/query/asking.h"
#include "tests/query/indexes/faceting.h"
#include "tests/support/extension.h"
#include "tests/support/process.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

class TextQueries : public ::testing::Test {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_EXTENSION();
    use_extension(store);
  }

  void index(const std::string& data, const std::string& language = "") {
    store.load_text(data);
    make_text_index(store, {}, language);
  }

  std::string found(const std::string& search) {
    return ask(store, "SELECT ?s { ?s text:query '''" + search + "''' }");
  }

  std::string refusal(const std::string& pattern) {
    try {
      return "no error, but " + ask(store, "SELECT * { " + pattern + " }");
    } catch (const Error& error) {
      return error.what();
    }
  }

  TestStore store;
};

TEST_F(TextQueries, FoldCaseAndAccentsAndSplitEveryScript) {
  index(
      R"(:a :t "Crème BRÛLÉE" . :b :t "Straße, Øresund" . :c :t "東京タワーへ" . :d :t "ΟΔΟΣ ёж" . :e :t "a\u0000b e-mail ﬁn" . :f :t 1984 .)");
  for (const auto& [search, subject] :
       std::vector<std::pair<std::string, std::string>>{{"creme", ":a"},
                                                        {"Bru\u0302le\u0301e", ":a"},
                                                        {"STRASSE", ":b"},
                                                        {"oresund", ":b"},
                                                        {"東京", ":c"},
                                                        {"京東", ""},
                                                        {"οδός", ":d"},
                                                        {"еж", ":d"},
                                                        {"е?", ":d"},
                                                        {"\"a b\"", ":e"},
                                                        {"e-mail", ":e"},
                                                        {"mail-e", ""},
                                                        {"fin", ":e"},
                                                        {"198*", ":f"},
                                                        {"creme AND &", ":a"}})
    EXPECT_EQ(found(search), subject) << search;
}

TEST_F(TextQueries, StemEachLiteralInItsOwnLanguage) {
  index(
      R"(:a :t "running dogs" . :b :t "les chevaux chantées"@fr-CA . :c :t "running"@tlh . :d :t "runs"@en .)");
  EXPECT_EQ(found("run"), ":d");
  make_text_index(store, {}, "english");
  EXPECT_EQ(found("run"), ":a | :d");
  EXPECT_EQ(found("running"), ":a | :c | :d");
  EXPECT_EQ(found("\"run dog\" runni*"), ":a | :c");
  EXPECT_EQ(found("cheval AND chanter AND chantees"), ":b");
  EXPECT_EQ(
      ask(store, "SELECT ?s { { ?s text:query 'run'@en } UNION { ?s text:query ('les run' 'lang:FR') } }"),
      ":b | :d");
  make_text_index(store, {}, "none");
  EXPECT_EQ(found("run"), "");
  EXPECT_THAT([&] { make_text_index(store, {}, "klingon"); },
              ThrowsMessage<Error>(HasSubstr("no stemmer for 'klingon'")));
}

TEST_F(TextQueries, FindAPhraseAtTheEndOfALongText) {
  std::string text;
  for (int at = 0; at < 300'000; ++at) text += "the w" + std::to_string(at % 50'000) + ' ';
  index(":a :t '" + text + "the end " + std::string(5000, 'x') + "' . :b :t 'end the' .");
  EXPECT_EQ(found("\"w49999 the end\""), ":a");
  EXPECT_EQ(found("\"the end\"~2"), ":a | :b");
  EXPECT_EQ(found(std::string(5000, 'x')), ":a");
  EXPECT_EQ(ask(store, "SELECT ?t { (:a ?n ?t) text:query ('\"the end\"' 'highlight:z:20') }"),
            "\"the w49999 ↦the end↤\"");
}

TEST_F(TextQueries, TakeJenasAndVirtuososForms) {
  index(":a :t 'red fox'@en ; :u 'red red' . :b :t 'a red and a grey fox' . :c :u 'fox' .");
  EXPECT_EQ(ask(store, "SELECT ?s ?l ?p { (?s ?n ?l ?g ?p) text:query (:t :u 'red' 2) }"),
            ":a \"red fox\"@en :t | :a \"red red\" :u");
  EXPECT_EQ(ask(store, "SELECT ?s { ?s text:query (:t 'red' 0.5) }"), ":a");
  EXPECT_EQ(ask(store, "SELECT ?l { (?s ?n ?l) text:query (:t 'red grey -dog' 'highlight:s:<b> | e:</b>') }"),
            "\"<b>red</b> fox\"@en | \"a <b>red</b> and a <b>grey</b> fox\"");
  EXPECT_EQ(ask(store, "SELECT ?l { (:b ?n ?l) text:query ('red fox' 'highlight:z:4|f:...') }"),
            "\"↦red↤...↦fox↤\"");
  EXPECT_EQ(
      ask(store,
          "SELECT ?s ?p { ?s ?p ?o . ?o bif:contains 'fox' OPTION (score ?n) FILTER(?n > 0 && ?n < 1) }"),
      ":a :t | :b :t | :c :u");
  EXPECT_EQ(ask(store, R"(SELECT ?o { ?s :t ?o . ?o <bif:contains> "'red fo*' and not 'grey'" , "red" })"),
            "\"red fox\"@en");
  EXPECT_EQ(ask(store, "SELECT ?s { ?s :t ?o FILTER(bif:contains(?o, 'fox NEAR grey') && ?s != :a) }"), ":b");
  EXPECT_EQ(ask(store,
                "SELECT ?s { ?s :t [] FILTER NOT EXISTS { ?s text:query 'grey' } OPTIONAL { ?s text:query "
                "'no' } }"),
            ":a");
}

TEST_F(TextQueries, SeeTheActiveGraphAndInference) {
  store.options.ontology = ontology_of(":nick rdfs:subPropertyOf :name . :name a owl:DatatypeProperty .");
  store.load_text(
      ":a :name 'big bob' . :b :nick 'bob' . :g { :c :name 'bob' . :a :name 'big bob' } :h { :c :name 'bob' "
      "}");
  make_text_index(store, {"name"});
  const std::string search = "{ ?s text:query (:name 'bob' 1) }";
  EXPECT_EQ(ask(store, "SELECT * " + search), ":a");
  store.infer();
  EXPECT_EQ(ask(store, "SELECT * " + search), ":b");
  EXPECT_EQ(ask(store, "SELECT * " + search, {.asserted = true}), ":a");
  EXPECT_EQ(ask(store, "SELECT ?g ?s { GRAPH ?g { ?s :name ?o . ?o bif:contains 'bob' } }"),
            ":g :a | :g :c | :h :c");
  EXPECT_EQ(ask(store, "SELECT ?s FROM :g FROM :h { ?s text:query 'bob' }"), ":a | :c");
  update_store(store,
               "DROP GRAPH :g ; DELETE { ?s :nick ?o } WHERE { (?s ?n ?o) text:query 'bob' } ; "
               "INSERT DATA { :d :nick 'bob' GRAPH :h { :e :name 'bob' } }");
  EXPECT_EQ(found("bob"), ":a | :d");
  EXPECT_EQ(ask(store, "SELECT ?s { GRAPH ?g { ?s text:query 'bob' } }"), ":c | :e");
  EXPECT_EQ(problems_of(store), "");
}

TEST_F(TextQueries, SayWhatIsWrongAndWhere) {
  store.load_text(":a :t 'x' ; :u 'y' .");
  EXPECT_THAT(refusal("?s text:query 'x'"), HasSubstr("Make one with: roost index text"));
  make_text_index(store, {"t"});
  for (const auto& [pattern, message] : std::vector<std::pair<std::string, std::string>>{
           {"?s text:query (:u 'y')", "roost index text --property ':u'"},
           {"?s :u ?o . ?o bif:contains 'y'", "roost index text --property ':u'"},
           {"?s text:query 'a AND'", "search:1:6: expected a word"},
           {"?s text:query 'a (b OR c'", "search:1:3: this '(' is never closed"},
           {"?s text:query 'a) b'", "search:1:2: this ')' closes nothing"},
           {"?s text:query 'é \"b'", "search:1:3: this quote is never closed"},
           {"?s text:query 'NOT a'", "cannot only exclude"},
           {"?s text:query 'a~7'", "search:1:3: '~' takes"},
           {"?s text:query 'label:a'", "search:1:6: there are no fields"},
           {"?s text:query ''", "search:1:1: expected a word"},
           {"?s text:query '" + std::string(200, '(') + "a'", "nest deeper"},
           {"?s text:query ('a' 'highlight:q:1')", "highlight:1:1: expected m:COUNT"},
           {"?s text:query ('a' -1)", "cannot take -1"},
           {"?s text:query ?words", "needs its search as a string"},
           {"?o bif:contains 'a'", "needs a triple in the same group whose object is ?o"}})
    EXPECT_THAT(refusal(pattern), HasSubstr(message));
}

TEST_F(TextQueries, JoinWithSqlBitsetsFacetsAndViews) {
  store.load_text(
      ":a a :Inn ; :has :bar, :pool ; :t 'quiet lake' . :b a :Inn ; :has :bar ; :t 'quiet quiet town' . :c a "
      ":Inn ; :has :pool ; :t 'loud' .");
  ASSERT_EQ(run_roost(store.command({"index", "text", "--property", ":t"})).status, 0);
  make_bitsets(store, "Inn");
  const std::string query = "SELECT ?s { ?s a :Inn ; :has :pool ; text:query 'quiet' }";
  EXPECT_EQ(ask(store, query), ":a");
  EXPECT_THAT(sql_of(store, query),
              ::testing::AllOf(HasSubstr("roost.feature"), HasSubstr("roost.text_hits")));
  EXPECT_EQ(facets_of(store, "SELECT ?s { ?s a :Inn ; text:query 'quiet' }", {{"has"}}).text(),
            ":has :bar 2 | :has :pool 1");
  for (const std::string& sql : {sql_of(store, "SELECT ?s { ?s text:query 'quiet' }"),
                                 std::string("SELECT * FROM roost.search('quiet', 't')")})
    EXPECT_THAT(store.sql("EXPLAIN " + sql), ::testing::ContainsRegex("Function Scan[^\n]* rows=2 "));
  EXPECT_EQ(store.sql("SELECT right(uri, 1), literal FROM roost.search('quiet', highlight => 's:[|e:]') JOIN "
                      "inn USING (id) ORDER BY score DESC"),
            "b|[quiet quiet] town\na|[quiet] lake");
  EXPECT_EQ(store.sql("BEGIN; UPDATE inn SET t = 'Quiet' WHERE t = 'loud'; SELECT count(*) FROM "
                      "roost.search_ids('quiet')"),
            "3");
  EXPECT_EQ(store.sql("ROLLBACK; SELECT count(*) FROM roost.search_ids('quiet', top => 5, threshold => 0.1)"),
            "2");

  store.store().save_view({"calm", query});
  store.change_schema({.ontology = ontology_of(":Inn a owl:Class ."), .apply = true});
  EXPECT_EQ(store.sql("TABLE calm"), "http://example.org/a");
}

TEST_F(TextQueries, SmallSegmentsMergeAndCheckFindsDamage) {
  index(":s :t 'first word' .");
  for (int at = 0; at < 20; ++at)
    update_store(store, "INSERT DATA { :s" + std::to_string(at) + " :t 'a word' }");
  EXPECT_LT(std::stoi(store.sql("SELECT count(*) FROM all_text$segments")), 10);
  EXPECT_EQ(ask(store, "SELECT (COUNT(*) AS ?n) { ?s text:query 'word' }"), "21");
  for (const char* damage :
       {"DELETE FROM all_text$postings WHERE word = 'first'",
        "UPDATE all_text$postings SET places = '\\xffff'", "UPDATE all_text$segments SET dead = '{0}'",
        "UPDATE all_text$segments SET words = 1", "DELETE FROM all_text$literals WHERE place = 0"}) {
    store.sql(damage);
    EXPECT_THAT(problems_of(store), HasSubstr("index all_text")) << damage;
    make_text_index(store);
  }
}

}  // namespace
}  // namespace roost::testing

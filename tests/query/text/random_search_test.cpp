#include <fmt/core.h>
#include <gmock/gmock.h>

#include <algorithm>

#include "tests/query/answer.h"
#include "tests/query/asking.h"
#include "tests/query/differential/dice.h"
#include "tests/query/layouts.h"
#include "tests/query/text/naive_search.h"
#include "tests/support/extension.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

std::string random_word(Dice& dice) {
  return dice.pick({"ant", "ant", "Ants", "bat", "bat", "cat", "cart", "tac", "dog", "eel"});
}

struct RandomSearch {
  std::string text;
  std::vector<double> scores;  // by text; 0 if it does not match
  double best = 0;
  bool has_slop = false;  // what counts as one occurrence is then a matter of taste
};

RandomSearch random_term(Dice& dice, const std::vector<naive::Words>& texts) {
  const std::string word = naive::words_of(random_word(dice)).front();
  const std::string other = naive::words_of(random_word(dice)).front();
  const int slop = static_cast<int>(dice.below(4));
  const std::vector<std::pair<std::string, naive::Counter>> forms = {
      {word, naive::word_like(word)},
      {word.substr(0, 2) + '*', naive::word_like(word.substr(0, 2) + ".*")},
      {"?" + word.substr(1), naive::word_like("." + word.substr(1))},
      {"*a*t", naive::word_like(".*a.*t")},
      {word + "~1", naive::word_near(word, 1)},
      {word + '~', naive::word_near(word, 2)},
      {fmt::format("\"{} {}\"", word, other), naive::two_words(word, other, 0)},
      {fmt::format("\"{} {}\"~{}", word, other, slop), naive::two_words(word, other, slop)}};
  const auto& [text, counter] = dice.percent(30) ? forms.front() : dice.pick(forms);
  const naive::TermScores term = naive::score_term(texts, counter);
  RandomSearch search{text, term.shares, term.idf, text == forms.back().first};
  for (double& score : search.scores) score *= term.idf;
  return search;
}

RandomSearch random_search(Dice& dice, const std::vector<naive::Words>& texts, int depth) {
  if (depth == 0 || dice.percent(30)) return random_term(dice, texts);
  RandomSearch left = random_search(dice, texts, depth - 1);
  const RandomSearch right = random_search(dice, texts, depth - 1);
  const std::string form =
      dice.pick({"({} OR {})", "({} {})", "({} AND {})", "({} AND NOT {})", "({} -{})", "(+{} {})"});
  const bool excludes = form.find("NOT") != std::string::npos || form.find('-') != std::string::npos;
  for (std::size_t at = 0; at < texts.size(); ++at) {
    const bool has_left = left.scores[at] > 0;
    const bool has_right = right.scores[at] > 0;
    const bool matches = excludes                ? has_left && !has_right
                         : form == "({} AND {})" ? has_left && has_right
                                                 : has_left || (has_right && form[1] != '+');
    left.scores[at] = matches ? left.scores[at] + right.scores[at] : 0;
  }
  return {fmt::format(fmt::runtime(form), left.text, right.text), left.scores,
          left.best + (excludes ? 0 : right.best), left.has_slop || right.has_slop};
}

class RandomTextSearch : public ::testing::TestWithParam<unsigned> {
 protected:
  std::string statements(std::size_t count) {
    std::string text;
    for (; count > 0; --count) {
      std::string words;
      for (std::size_t length = dice_.below(9); length > 0; --length) {
        words += random_word(dice_);
        words += dice_.pick({" ", " ", ", ", "-"});
      }
      const std::size_t subject = dice_.below(30);
      text += fmt::format(":s{} {} '{}' . ", subject, dice_.percent(80) ? ":p" : ":q", words);
    }
    return text;
  }

  void change() {
    const std::size_t choice = dice_.below(10);
    const std::string some =
        fmt::format("?s ?p ?o FILTER(STRENDS(STR(?s), '{}') || STRLEN(?o) < 5)", dice_.below(10));
    const Mapping mapping = store_.mapping();
    const std::optional<PropertyIndex> property = mapping.find_property("http://example.org/p");
    if (choice < 5) {
      update_store(store_, "INSERT DATA { " + statements(1 + dice_.below(2)) + '}', choice > 0);
    } else if (choice < 7) {
      update_store(store_, "DELETE { ?s ?p ?o } WHERE { " + some + '}');
    } else if (choice < 9 || !property) {
      store_.load_text(statements(10));
    } else if (mapping.properties[*property].storage == Storage::side_table) {
      store_.sql("UPDATE p SET value = value || ' eel dog' WHERE id % 3 = 0");
    }
  }

  void compare_searches() {
    std::vector<naive::Words> texts;
    std::vector<Quad> quads = store_.dump();
    std::erase_if(quads, [](const Quad& quad) { return !quad.predicate.value.ends_with("/p"); });
    texts.reserve(quads.size());
    for (const Quad& quad : quads) texts.push_back(naive::words_of(quad.object.value));
    for (int count = 0; count < 4; ++count) {
      const RandomSearch search = random_search(dice_, texts, 2);
      SCOPED_TRACE(search.text);
      AnswerCollector collector;
      run_query(store_,
                query_of(fmt::format("SELECT * {{ (?s ?score ?o) text:query (:p '{}') }}", search.text)), {},
                collector);
      std::map<std::pair<Term, Term>, double> found;
      for (const Row& row : collector.answer().rows) found[{*row[0], *row[2]}] = std::stod(row[1]->value);
      ASSERT_EQ(collector.answer().rows.size(), texts.size() - std::ranges::count(search.scores, 0));
      for (std::size_t at = 0; at < quads.size(); ++at) {
        const double score = found[{quads[at].subject, quads[at].object}];
        EXPECT_EQ(score > 0, search.scores[at] > 0) << quads[at].object.value;
        if (score > 0 && !search.has_slop) {
          EXPECT_NEAR(score, search.scores[at] / search.best, 1e-9);
        }
      }
    }
  }

  Dice dice_{GetParam()};
  TestStore store_;
};

TEST_P(RandomTextSearch, EqualsANaiveScanThroughEveryChange) {
  SKIP_WITHOUT_EXTENSION();
  use_extension(store_);
  if (GetParam() % 3 == 0) store_.options.ontology = Ontology{};
  if (GetParam() % 3 == 1) store_.options.multi = MultiMode::array;
  store_.load_text(statements(40));
  make_text_index(store_, GetParam() % 2 == 0 ? std::vector<std::string>{"<http://example.org/p>"}
                                              : std::vector<std::string>{});
  for (int step = 0; step < 30 && !HasFailure(); ++step) {
    change();
    compare_searches();
  }
  EXPECT_EQ(problems_of(store_), "");
}

INSTANTIATE_TEST_SUITE_P(, RandomTextSearch, ::testing::ValuesIn(test_seeds(3)),
                         ::testing::PrintToStringParamName());

}  // namespace
}  // namespace roost::testing

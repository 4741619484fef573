// SPARQL writers, SQL writers and readers at once, under inference and all indexes, while some are killed.
// Each write leaves a receipt in its own transaction, so the receipts tell what the store must hold.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <future>
#include <random>

#include "query/results/result_sink.h"
#include "tests/loader/store_expectations.h"
#include "tests/support/extension.h"
#include "tests/support/process.h"
#include "tests/support/seeds.h"

namespace roost::testing {
namespace {

constexpr int people = 8;
constexpr int starting_balance = 100;
constexpr int writes_each = 25;

constexpr const char* crowd_ontology = R"(
  :Person a owl:Class . :Firm a owl:Class .
  :balance a owl:DatatypeProperty, owl:FunctionalProperty ; rdfs:range xsd:integer .
  :note a owl:DatatypeProperty . :likes a owl:ObjectProperty .
  :reportsTo a owl:ObjectProperty, owl:TransitiveProperty .
  :worksFor a owl:ObjectProperty ; rdfs:range :Firm .
  :Employee owl:equivalentClass [ a owl:Restriction ; owl:onProperty :worksFor ; owl:someValuesFrom :Firm ] .)";

// Writes commute, but for one that takes back an earlier one of the same writer that is known to have
// happened.
struct Write {
  int receipt = 0;
  int payer = 0;  // if it equals the payee, nothing is paid
  int payee = 0;
  std::string added;  // both are Turtle
  std::string removed;
};

class Crowd {
 public:
  explicit Crowd(unsigned seed) : seed_(seed) {
    store_.options.ontology = ontology_of(crowd_ontology);
    store_.load_text(data(std::vector<int>(people, starting_balance), starting_triples()));
    store_.infer();
    use_extension(store_);
    make_bitsets(store_, ":Person");
    make_facet_index(store_, "staff", "SELECT ?p ?firm { ?p a :Person ; :worksFor ?firm }");
    make_text_index(store_);
    store_.sql("CREATE TABLE receipt (number integer)");
  }

  void run() {
    std::vector<std::future<std::vector<Write>>> writers;
    for (const int writer : {0, 1, 2})
      writers.push_back(std::async(std::launch::async, [this, writer] { return write_sparql(writer); }));
    for (const int writer : {3, 4})
      writers.push_back(std::async(std::launch::async, [this, writer] { return write_sql(writer); }));
    auto reader = std::async(std::launch::async, [this] { read(); });
    auto killer = std::async(std::launch::async, [this] { kill_sessions(); });
    for (auto& writer : writers) writer.wait();
    done_ = true;
    for (auto& writer : writers) std::ranges::move(writer.get(), std::back_inserter(writes_));
    reader.get();
    killer.get();
  }

  void verify() {
    store_.sql("BEGIN; LOCK TABLE map, receipt; COMMIT");  // a killed client's commit may be under way
    std::set<int> receipts;
    std::istringstream numbers(store_.sql(
        "SELECT number FROM receipt UNION SELECT lexical::integer FROM overflow WHERE graph IS NOT NULL"));
    for (int number = 0; numbers >> number;) receipts.insert(number);
    EXPECT_GT(receipts.size(), writes_.size() / 2);
    EXPECT_TRUE(std::ranges::includes(receipts, acknowledged_));

    std::vector<int> balances(people, starting_balance);
    std::set<std::string> triples = starting_triples();
    for (const Write& write : writes_) {
      if (!receipts.contains(write.receipt)) continue;
      --balances[write.payer];
      ++balances[write.payee];
      triples.erase(write.removed);
      triples.insert(write.added);
    }
    TestStore model;
    model.options.ontology = ontology_of(crowd_ontology);
    model.load_text(data(balances, triples));
    model.infer();
    for (const DumpScope scope : {DumpScope::asserted, DumpScope::entailed}) {
      std::vector<Quad> held = store_.dump(scope);
      std::erase_if(held, [](const Quad& quad) { return quad.graph.has_value(); });
      EXPECT_EQ(dataset_difference(model.dump(scope), held), "");
    }
    EXPECT_EQ(problems_of(store_), "");
  }

 private:
  static std::string sql_note(int writer, int version) {
    return fmt::format(":p{0} :note 'sql {0} says {1}' .", writer, version);
  }

  static std::set<std::string> starting_triples() {
    return {sql_note(3, 0), sql_note(4, 0), ":p3 :note 'hello' ; :likes :tea, :jam ."};
  }

  static std::string data(const std::vector<int>& balances, const std::set<std::string>& triples) {
    std::string text;
    for (int person = 0; person < people; ++person)
      text += fmt::format(":p{} a :Person ; :balance {} .\n", person, balances[person]);
    for (const std::string& triple : triples) text += triple + '\n';
    return text;
  }

  StoreAddress killable_address() const {
    StoreAddress address = store_.address();
    address.conninfo += " application_name=" + address.schema;
    return address;
  }

  // The object is the write's own, or one that no other writer gives this subject.
  static std::string random_triple(std::mt19937& dice, int writer, int receipt) {
    const auto subject = dice() % people;
    const auto shared = dice() % 2 * 3 + writer;
    switch (dice() % 5) {
      case 0:
        return fmt::format(":p{} :note 'word{} and more' .", subject, receipt);
      case 1:
        return fmt::format(":p{} :worksFor :firm{} .", subject, shared);
      case 2:
        return fmt::format(":p{} :reportsTo :p{} .", subject, shared);
      case 3:
        return fmt::format(":p{} :likes :thing{} .", subject, shared);
      default:
        return fmt::format(":guest{} a :Person ; :reportsTo :p{} .", receipt, subject);
    }
  }

  static std::string request_for(const Write& write) {
    std::string request = fmt::format(
        "PREFIX : <http://example.org/> DELETE DATA {{ {} }} ; INSERT DATA {{ {} GRAPH :log {{ :r{} :number "
        "{} }} }}",
        write.removed, write.added, write.receipt, write.receipt);
    if (write.payer == write.payee) return request;
    return request + fmt::format(
                         "; DELETE {{ :p{0} :balance ?a . :p{1} :balance ?b }} INSERT {{ :p{0} :balance "
                         "?less . :p{1} :balance ?more }} "
                         "WHERE {{ :p{0} :balance ?a . :p{1} :balance ?b BIND(?a - 1 AS ?less) BIND(?b + 1 "
                         "AS ?more) }}",
                         write.payer, write.payee);
  }

  // Returns whether it is known to have committed. Roost must have dealt with every failure but a kill.
  bool send(const store::Store& store, const Write& write, std::mt19937& dice) {
    if (write.removed.empty() && write.added.empty() && dice() % 3 == 0) {
      Process command(with_program(store_.command({"update", request_for(write)})));
      std::this_thread::sleep_for(std::chrono::milliseconds(dice() % 150));
      command.kill();
      return command.wait().status == 0;
    }
    try {
      store.update(store::SparqlText{request_for(write)});
      return true;
    } catch (const DatabaseError& error) {
      if (!is_lost_connection(error)) throw;
      return false;
    }
  }

  static std::vector<std::string> with_program(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), roost_program());
    return arguments;
  }

  void acknowledge(const Write& write) {
    const std::lock_guard lock(mutex_);
    acknowledged_.insert(write.receipt);
  }

  std::vector<Write> write_sparql(int writer) {
    std::mt19937 dice(seed_ * 10 + writer);
    const store::Store store(killable_address());
    std::vector<Write> writes;
    std::vector<std::string> removable;
    std::set<std::string> used;
    for (int number = 0; number < writes_each; ++number) {
      Write write{writer * 1000 + number};
      const auto kind = dice() % 4;
      if (kind == 0) {
        write.payer = static_cast<int>(dice() % people);
        write.payee = static_cast<int>(dice() % people);
      } else if (kind == 1 && !removable.empty()) {
        std::swap(removable[dice() % removable.size()], removable.back());
        write.removed = removable.back();
        removable.pop_back();
      } else if (std::string triple = random_triple(dice, writer, write.receipt);
                 used.insert(triple).second) {
        write.added = std::move(triple);
      }
      writes.push_back(write);
      if (!send(store, write, dice)) continue;
      acknowledge(write);
      if (!write.added.empty()) removable.push_back(write.added);
    }
    return writes;
  }

  // Plain SQL is its user's to retry, so here a conflict just leaves the write out.
  std::vector<Write> write_sql(int writer) {
    std::mt19937 dice(seed_ * 10 + writer);
    Connection session(store_.address().conninfo);
    session.execute(format_sql("SET search_path = {}", Identifier(store_.address().schema)));
    const auto pay = [&](int person, int amount) {
      const Sql update =
          "UPDATE person SET balance = balance + $2 WHERE id = id_of('http://example.org/p' || $1)";
      return session.execute(update, {std::to_string(person), std::to_string(amount)}).affected() == 1;
    };
    std::vector<Write> writes;
    int version = 0;
    for (int number = 1; number <= writes_each; ++number) {
      const Write write{writer * 1000 + number, static_cast<int>(dice() % 4),
                        static_cast<int>(4 + dice() % 4), sql_note(writer, number),
                        sql_note(writer, version)};
      try {
        Transaction transaction(session);
        // A row that moves to another table meanwhile is missed, as the count tells.
        if (!pay(write.payer, -1) || !pay(write.payee, 1)) continue;
        session.execute(
            "UPDATE note SET value = $1 || $3 WHERE value = $1 || $2",
            {fmt::format("sql {} says ", writer), std::to_string(version), std::to_string(number)});
        session.execute("INSERT INTO receipt VALUES ($1)", {std::to_string(write.receipt)});
        if (dice() % 8 == 0) continue;
        transaction.commit();
      } catch (const DatabaseError& error) {
        if (!error.sqlstate().starts_with("40")) throw;
        continue;
      }
      version = number;
      acknowledge(writes.emplace_back(write));
    }
    return writes;
  }

  // In any snapshot the money is all there, and the indexes say what the tables say.
  void read() {
    while (!done_) {
      store_.store().read([&](store::Reading& reading) {
        const auto number = [&](const std::string& query, bool no_index) {
          NumberSink sink;
          reading.run(reading.compile(reading.parse_query({"PREFIX : <http://example.org/> " + query}),
                                      {.no_index = no_index}),
                      sink);
          return sink.number;
        };
        EXPECT_EQ(number("SELECT (SUM(?b) AS ?n) { ?p :balance ?b }", false),
                  std::to_string(people * starting_balance));
        const std::string star = "SELECT (COUNT(*) AS ?n) { ?p a :Person, :Employee ; :likes :thing1 }";
        EXPECT_EQ(number(star, false), number(star, true));
      });
      std::this_thread::sleep_for(std::chrono::milliseconds(30));
    }
  }

  void kill_sessions() {
    Connection session(store_.address().conninfo);
    for (std::mt19937 dice(seed_); !done_;
         std::this_thread::sleep_for(std::chrono::milliseconds(200 + dice() % 600))) {
      session.execute(
          "SELECT pg_terminate_backend(pid) FROM (SELECT pid FROM pg_stat_activity "
          "WHERE application_name = $1 AND state <> 'idle' ORDER BY xact_start DESC LIMIT 1) busy",
          {store_.address().schema});
    }
  }

  struct NumberSink : sparql::ResultSink {
    void begin_solutions(const std::vector<std::string>& /*variables*/) override {}
    void solution(sparql::Solution cells) override { number = cells.front().value().value; }
    void boolean(bool /*answer*/) override {}
    void begin_graph() override {}
    void triple(const TermView& /*subject*/, const TermView& /*predicate*/,
                const TermView& /*object*/) override {}
    void finish() override {}
    std::string number;
  };

  unsigned seed_;
  TestStore store_;
  std::atomic<bool> done_ = false;
  std::mutex mutex_;
  std::set<int> acknowledged_;
  std::vector<Write> writes_;  // each writer's in its order
};

class WritersAtOnce : public ::testing::TestWithParam<unsigned> {};

TEST_P(WritersAtOnce, LeaveWhatTheirReceiptsSay) {
  SKIP_WITHOUT_EXTENSION();
  Crowd crowd(GetParam());
  crowd.run();
  crowd.verify();
}

INSTANTIATE_TEST_SUITE_P(Seeds, WritersAtOnce, ::testing::ValuesIn(test_seeds(2)));

}  // namespace
}  // namespace roost::testing

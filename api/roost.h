// Roost's C++ API. Link the CMake target roost::roost, which find_package(roost) gives.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/error.h"
#include "core/rdf/term.h"

#pragma GCC visibility push(default)
namespace roost {

using Paths = std::vector<std::filesystem::path>;  // files or folders, in any format that Roost reads
using Solution = std::map<std::string, Term>;      // by the variables' names; an unbound one is absent

// Where a property with several values goes.
enum class Multi : std::uint8_t { as_before, table, array };

struct Changes {
  std::uint64_t added = 0;
  std::uint64_t removed = 0;
  std::vector<std::string> warnings;
};

// The query's form tells which members are filled.
struct Result {
  std::vector<std::string> variables;  // SELECT
  std::vector<Solution> solutions;
  bool boolean = false;       // ASK
  std::vector<Quad> triples;  // CONSTRUCT and DESCRIBE
};

// One thread at a time may use a Store, and a callback may not use the one that calls it. Any number of them
// may have the same store open. Every function throws Error, whose message is for the user; `kind_of` tells
// what kind of failure it is.
class Store {
 public:
  // A private PostgreSQL in this folder, which is created and started if need be.
  static Store open(const std::filesystem::path& folder, const std::string& schema = "rdf");
  // An existing database, by a libpq connection string.
  static Store connect(const std::string& conninfo, const std::string& schema = "rdf");
  // A private server runs until this, or `roost stop`.
  static void stop(const std::filesystem::path& folder);

  Store(Store&& other) noexcept;
  Store& operator=(Store&& other) noexcept;
  ~Store();

  // Lays the tables out for the ontology, and moves any data into them. Returns the warnings.
  std::vector<std::string> schema(const Paths& ontology, Multi multi = Multi::as_before);

  // After a failure, the same call resumes.
  Changes load(const Paths& data);

  // An absent part matches anything. Triples arrive as they are read.
  void match(const std::optional<Term>& subject, const std::optional<Term>& predicate,
             const std::optional<Term>& object, const std::function<void(const Quad&)>& on_triple);

  // SPARQL, with the store's prefixes predefined. If `on_solution` is set, it gets the solutions as they are
  // read, and the result has none.
  Result query(const std::string& text, const std::function<void(const Solution&)>& on_solution = {});

  // SPARQL Update, in one transaction. LOAD reads local files, and here and in `query` SERVICE is refused.
  Changes update(const std::string& text);

  // For plain SQL on the same store, through libpq or any driver.
  const std::string& conninfo() const;

 private:
  struct State;
  explicit Store(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace roost
#pragma GCC visibility pop

#pragma once

#include <map>
#include <optional>
#include <set>

#include "core/web/zones.h"
#include "query/engine.h"
#include "query/linked/points.h"

namespace roost::linked {

// The constants of a triple pattern.
using Constants = std::array<std::optional<Term>, 3>;

// The triples that a linked query has in memory: those of fetched documents that match one of its patterns,
// and some of the local store's.
class HeldTriples {
 public:
  HeldTriples(Connection& connection, const Mapping& mapping, const sparql::QueryOptions& options)
      : connection_(connection), mapping_(mapping), options_(options) {}

  // Notes the pattern, and takes the store's matches. Returns false if there are too many to take all.
  bool want(const Constants& pattern);
  // Safe from several threads.
  bool is_wanted(const Position& position) const;

  // `origin` is absent for the local store. Throws Error past the limit on their number.
  void add(const std::array<TermView, 3>& terms, const Position& position, std::optional<web::Zone> origin);

  // A point's `source` is its number.
  const std::vector<Point>& points() const { return points_; }
  const Term& term(std::size_t number, std::size_t axis) const { return *triples_[number].terms[axis]; }
  std::optional<web::Zone> origin(std::size_t number) const { return triples_[number].origin; }

 private:
  struct Triple {
    std::array<const Term*, 3> terms{};
    std::optional<web::Zone> origin;
  };

  Connection& connection_;
  const Mapping& mapping_;
  const sparql::QueryOptions& options_;
  std::map<Constants, bool> taken_;
  std::set<std::array<std::optional<Coordinate>, 3>> wanted_;
  std::multimap<Coordinate, Term> terms_;
  std::vector<Point> points_;
  std::vector<Triple> triples_;
};

}  // namespace roost::linked

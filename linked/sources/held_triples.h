// The triples that a linked query keeps in memory.
#pragma once

#include <tsl/robin_map.h>

#include <map>
#include <optional>
#include <set>

#include "core/web/zones.h"
#include "linked/sources/points.h"
#include "query/compile/pass.h"

namespace roost::linked {

// Those of fetched documents that match one of the query's patterns, and some of the local store's.
class HeldTriples {
 public:
  explicit HeldTriples(sparql::Compilation& compilation) : compilation_(compilation) {}

  // Notes the pattern, and takes the store's matches. Returns false if there are too many to take all.
  bool want(const sparql::Constants& pattern);
  // Safe from several threads.
  bool is_wanted(const Position& position) const;

  // `origin` is absent for the local store. Throws LimitError past the limit on their number.
  void add(const std::array<TermView, 3>& terms, const Position& position, std::optional<web::Zone> origin);

  // A point's `source` is its number.
  const std::vector<Point>& points() const { return points_; }
  const Term& term(std::size_t number, std::size_t axis) const {
    return all_.terms[all_.triples[number][axis]];
  }
  std::optional<web::Zone> origin(std::size_t number) const { return origins_[number]; }

  // Those that are chosen and not the store's. Nothing is held afterwards.
  sparql::LinkedTriples release(const std::vector<bool>& chosen);

 private:
  std::uint32_t place_of(const TermView& term, Coordinate coordinate);

  sparql::Compilation& compilation_;
  std::map<sparql::Constants, bool> taken_;
  std::set<std::array<std::optional<Coordinate>, 3>> wanted_;
  tsl::robin_map<Coordinate, std::uint32_t> places_;  // of terms; after a collision, at the next free key
  std::vector<Point> points_;
  std::vector<std::optional<web::Zone>> origins_;
  sparql::LinkedTriples all_;
};

}  // namespace roost::linked

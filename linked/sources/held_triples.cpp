#include "linked/sources/held_triples.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "mapper/sorted_list.h"
#include "query/exec/solutions.h"

namespace roost::linked {
namespace {

constexpr std::size_t most_local_matches = 5000;
constexpr std::size_t most_held_triples = 20'000'000;

}  // namespace

bool HeldTriples::want(const sparql::Constants& pattern) {
  const auto [entry, is_new] = taken_.try_emplace(pattern);
  if (!is_new) return entry->second;
  std::array<std::optional<Coordinate>, 3> place;
  const std::vector<sparql::Variable> variables = {{"s"}, {"p"}, {"o"}};
  std::vector<sparql::VarOrTerm> parts(variables.begin(), variables.end());
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (!pattern[axis]) continue;
    place[axis] = coordinate_of(view_of(*pattern[axis]));
    parts[axis] = *pattern[axis];
  }
  wanted_.insert(place);
  const sparql::PatternPtr all =
      make_pattern(sparql::Project{make_pattern(sparql::Bgp{{{parts[0], parts[1], parts[2]}}}), variables});
  const sparql::Values matches = solutions_of(
      compilation_, {sparql::Select{variables}, make_pattern(sparql::Slice{all, 0, most_local_matches + 1})});
  if (matches.rows.empty()) all_.not_in_store.insert(pattern);
  for (const auto& row : matches.rows) {
    std::array<TermView, 3> terms;
    Position position{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      terms[axis] = view_of(pattern[axis] ? *pattern[axis] : *row[axis]);
      position[axis] = coordinate_of(terms[axis]);
    }
    add(terms, position, std::nullopt);
  }
  return entry->second = matches.rows.size() <= most_local_matches;
}

bool HeldTriples::is_wanted(const Position& position) const {
  return std::ranges::any_of(wanted_, [&](const auto& place) {
    return std::ranges::equal(place, position, [](const auto& wanted, Coordinate found) {
      return wanted.value_or(found) == found;
    });
  });
}

void HeldTriples::add(const std::array<TermView, 3>& terms, const Position& position,
                      std::optional<web::Zone> origin) {
  if (points_.size() == most_held_triples)
    throw LimitError(
        fmt::format("more than {} triples of the sources match the query's patterns; narrow it, or load them",
                    most_held_triples));
  all_.triples.push_back(
      {place_of(terms[0], position[0]), place_of(terms[1], position[1]), place_of(terms[2], position[2])});
  points_.push_back({position, static_cast<SourceId>(points_.size())});
  origins_.push_back(origin);
}

std::uint32_t HeldTriples::place_of(const TermView& term, Coordinate coordinate) {
  for (;; ++coordinate) {
    const auto [entry, is_new] = places_.try_emplace(coordinate, all_.terms.size());
    if (is_new) all_.terms.push_back(copy_of(term));
    if (is_new || view_of(all_.terms[entry->second]) == term) return entry->second;
  }
}

sparql::LinkedTriples HeldTriples::release(const std::vector<bool>& chosen) {
  std::vector<sparql::LinkedTriples::Triple> kept;
  for (std::size_t number = 0; number < chosen.size(); ++number) {
    if (chosen[number] && origins_[number]) kept.push_back(all_.triples[number]);
  }
  sort_unique(kept);
  all_.triples = std::move(kept);
  return std::move(all_);
}

}  // namespace roost::linked

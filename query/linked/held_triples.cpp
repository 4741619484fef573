#include "query/linked/held_triples.h"

#include <fmt/core.h>

#include <algorithm>

#include "query/solutions.h"

namespace roost::linked {
namespace {

constexpr std::size_t most_local_matches = 5000;
constexpr std::size_t most_held_triples = 20'000'000;

}  // namespace

bool HeldTriples::want(const Constants& pattern) {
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
      connection_, {sparql::Select{variables}, make_pattern(sparql::Slice{all, 0, most_local_matches + 1})},
      mapping_, options_);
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
    throw Error(
        fmt::format("more than {} triples of the sources match the query's patterns; narrow it, or load them",
                    most_held_triples));
  Triple triple{.origin = origin};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto [first, end] = terms_.equal_range(position[axis]);
    const auto known =
        std::find_if(first, end, [&](const auto& entry) { return view_of(entry.second) == terms[axis]; });
    triple.terms[axis] =
        &(known != end ? known : terms_.emplace_hint(end, position[axis], copy_of(terms[axis])))->second;
  }
  points_.push_back({position, static_cast<SourceId>(points_.size())});
  triples_.push_back(triple);
}

}  // namespace roost::linked

#include "tests/support/isomorphism.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <numeric>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "core/rdf/writer.h"

namespace roost::testing {
namespace {

// A ground term is a number from 0, shared by both datasets. Blank node n is -1 - n.
using CodedQuad = std::array<std::int64_t, 4>;
using Colours = std::vector<std::uint64_t>;
using TermCodes = std::unordered_map<std::string, std::int64_t>;

std::size_t blank_index(std::int64_t code) { return static_cast<std::size_t>(-1 - code); }

std::int64_t blank_code(std::size_t index) { return -1 - static_cast<std::int64_t>(index); }

std::uint64_t mix_hash(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t mixed = (seed ^ (seed >> 29U)) * 0x9E3779B97F4A7C15U + value + 1;
  return (mixed ^ (mixed >> 32U)) * 0xD6E8FEB86659FD93U;
}

template <typename Values>
Values sorted_copy(Values values) {
  std::sort(values.begin(), values.end());
  return values;
}

// Quads that blank nodes connect. Matching these one by one keeps the search small.
struct Component {
  std::vector<CodedQuad> quads;
  Colours colours;  // by blank node: a hash of its surroundings
};

// Recolours each node by its quads until that separates no more nodes.
void refine_colours(const std::vector<CodedQuad>& quads, Colours& colours) {
  for (std::size_t classes = 0;;) {
    Colours next = colours;
    for (const CodedQuad& quad : quads) {
      std::uint64_t hash = 0;
      for (const std::int64_t code : quad) {
        hash = mix_hash(hash, code < 0 ? colours[blank_index(code)] : static_cast<std::uint64_t>(code));
      }
      for (std::size_t place = 0; place < quad.size(); ++place) {
        if (quad[place] < 0) next[blank_index(quad[place])] += mix_hash(hash, place);
      }
    }
    colours = std::move(next);
    const std::size_t count = std::unordered_set(colours.begin(), colours.end()).size();
    if (count <= classes) return;
    classes = count;
  }
}

std::vector<std::size_t> nodes_by_colour(const Colours& colours) {
  std::vector<std::size_t> nodes(colours.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::stable_sort(nodes.begin(), nodes.end(),
                   [&](std::size_t a, std::size_t b) { return colours[a] < colours[b]; });
  return nodes;
}

std::vector<CodedQuad> renamed_by_colour(std::vector<CodedQuad> quads, const Colours& colours) {
  std::vector<std::size_t> rank(colours.size());
  std::size_t next = 0;
  for (const std::size_t node : nodes_by_colour(colours)) rank[node] = next++;
  for (CodedQuad& quad : quads) {
    for (std::int64_t& code : quad) code = code < 0 ? blank_code(rank[blank_index(code)]) : code;
  }
  return sorted_copy(std::move(quads));
}

// Colours only guide the search: a match is an actual renaming that makes the quads equal.
bool components_match(const Component& left, const Component& right) {
  const Colours palette = sorted_copy(left.colours);
  if (palette != sorted_copy(right.colours)) return false;
  if (renamed_by_colour(left.quads, left.colours) == renamed_by_colour(right.quads, right.colours))
    return true;
  const auto tie = std::adjacent_find(palette.begin(), palette.end());
  if (tie == palette.end()) return false;
  const auto singled_out = [&](Component component, std::size_t node) {
    component.colours[node] = mix_hash(*tie, 0);
    refine_colours(component.quads, component.colours);
    return component;
  };
  const auto first = std::find(left.colours.begin(), left.colours.end(), *tie) - left.colours.begin();
  const Component fixed = singled_out(left, static_cast<std::size_t>(first));
  for (std::size_t node = 0; node < right.colours.size(); ++node) {
    if (right.colours[node] == *tie && components_match(fixed, singled_out(right, node))) return true;
  }
  return false;
}

std::vector<CodedQuad> encode_quads(const std::vector<Quad>& quads, TermCodes& ground, TermCodes& blanks) {
  const auto code_of = [&](const Term& term) {
    if (term.kind == TermKind::blank)
      return blanks.try_emplace(term.value, blank_code(blanks.size())).first->second;
    return ground.try_emplace(to_ntriples(view_of(term)), ground.size() + 1).first->second;
  };
  std::vector<CodedQuad> coded;
  coded.reserve(quads.size());
  for (const Quad& quad : quads) {
    coded.push_back({code_of(quad.subject), code_of(quad.predicate), code_of(quad.object),
                     quad.graph ? code_of(*quad.graph) : 0});
  }
  std::sort(coded.begin(), coded.end());
  coded.erase(std::unique(coded.begin(), coded.end()), coded.end());
  return coded;
}

struct SplitDataset {
  std::vector<CodedQuad> ground;
  std::multimap<Colours, Component> components;  // by their sorted colours
};

SplitDataset split_dataset(const std::vector<Quad>& quads, TermCodes& ground_codes) {
  TermCodes blanks;
  const std::vector<CodedQuad> coded = encode_quads(quads, ground_codes, blanks);
  std::vector<std::size_t> leader(blanks.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto root_of = [&](std::int64_t code) {
    std::size_t node = blank_index(code);
    while (leader[node] != node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const auto least_code = [](const CodedQuad& quad) { return *std::min_element(quad.begin(), quad.end()); };
  for (const CodedQuad& quad : coded) {
    for (const std::int64_t code : quad) {
      if (code < 0) leader[root_of(code)] = root_of(least_code(quad));
    }
  }

  SplitDataset split;
  std::map<std::size_t, Component> by_root;
  std::vector<std::int64_t> local_codes(blanks.size(), 0);
  for (CodedQuad quad : coded) {
    if (least_code(quad) >= 0) {
      split.ground.push_back(quad);
      continue;
    }
    Component& component = by_root[root_of(least_code(quad))];
    for (std::int64_t& code : quad) {
      if (code >= 0) continue;
      std::int64_t& local = local_codes[blank_index(code)];
      if (local == 0) {
        local = blank_code(component.colours.size());
        component.colours.push_back(UINT64_MAX);
      }
      code = local;
    }
    component.quads.push_back(quad);
  }
  for (auto& [root, component] : by_root) {
    refine_colours(component.quads, component.colours);
    Colours palette = sorted_copy(component.colours);
    split.components.emplace(std::move(palette), std::move(component));
  }
  return split;
}

std::multiset<std::string> lines_without_labels(const std::vector<Quad>& quads) {
  const auto show = [](const Term& term) {
    return term.kind == TermKind::blank ? "[]" : to_ntriples(view_of(term));
  };
  std::multiset<std::string> lines;
  for (const Quad& quad : std::set(quads.begin(), quads.end())) {
    lines.insert(show(quad.subject) + " " + show(quad.predicate) + " " + show(quad.object) +
                 (quad.graph ? " " + show(*quad.graph) : ""));
  }
  return lines;
}

std::string list_surplus(std::string_view label, const std::multiset<std::string>& lines,
                         const std::multiset<std::string>& others) {
  constexpr std::size_t most_shown = 10;
  std::vector<std::string> surplus;
  std::set_difference(lines.begin(), lines.end(), others.begin(), others.end(), std::back_inserter(surplus));
  if (surplus.empty()) return {};
  std::string text = std::to_string(surplus.size()).append(label);
  for (std::size_t i = 0; i < std::min(surplus.size(), most_shown); ++i)
    text += "  " + surplus[i].substr(0, 400) + "\n";
  return text;
}

}  // namespace

bool isomorphic(const std::vector<Quad>& left, const std::vector<Quad>& right) {
  TermCodes codes;
  const SplitDataset from = split_dataset(left, codes);
  SplitDataset to = split_dataset(right, codes);
  if (from.ground != to.ground) return false;
  for (const auto& [palette, component] : from.components) {
    auto [candidate, end] = to.components.equal_range(palette);
    while (candidate != end && !components_match(component, candidate->second)) ++candidate;
    if (candidate == end) return false;
    to.components.erase(candidate);
  }
  return to.components.empty();
}

std::string dataset_difference(const std::vector<Quad>& expected, const std::vector<Quad>& actual) {
  if (isomorphic(expected, actual)) return {};
  const auto wanted = lines_without_labels(expected);
  const auto found = lines_without_labels(actual);
  const std::string text =
      list_surplus(" missing:\n", wanted, found) + list_surplus(" unexpected:\n", found, wanted);
  return text.empty() ? "the statements agree, but their blank nodes are connected differently" : text;
}

}  // namespace roost::testing

#include "tests/query/naive/paths.h"

#include <algorithm>

namespace roost::naive {
namespace {

using sparql::Path;

PathEnds reversed(PathEnds ends) {
  for (auto& [start, end] : ends) std::swap(start, end);
  return ends;
}

PathEnds match_links(const Triples& graph, const Path& path, const Value& start, const Value& end) {
  PathEnds result;
  for (const auto& [subject, predicate, object] : graph) {
    const bool listed = std::ranges::count(path.iris, predicate.value) > 0;
    if (listed == (path.kind == Path::Kind::link) && (!start || start == subject) &&
        (!end || end == object)) {
      result.emplace_back(subject, object);
    }
  }
  return result;
}

PathEnds match_sequence(const Triples& graph, const Path& path, const Value& start, const Value& end) {
  PathEnds result = match_path(graph, path.operands.front(), start, std::nullopt);
  for (std::size_t i = 1; i < path.operands.size(); ++i) {
    PathEnds longer;
    for (const auto& [from, to] : match_path(graph, path.operands[i], std::nullopt,
                                             i + 1 == path.operands.size() ? end : std::nullopt)) {
      for (const auto& [origin, middle] : result) {
        if (middle == from) longer.emplace_back(origin, to);
      }
    }
    result = longer;
  }
  return result;
}

std::set<Term> reachable(const Triples& graph, const Path& path, const Term& start) {
  std::set<Term> reached;
  if (path.kind != Path::Kind::one_or_more) reached.insert(start);
  for (std::vector<Term> pending{start}; !pending.empty();) {
    const Term from = pending.back();
    pending.pop_back();
    for (const auto& step : match_path(graph, path.operands.front(), from, std::nullopt)) {
      if (reached.insert(step.second).second && path.kind != Path::Kind::zero_or_one)
        pending.push_back(step.second);
    }
  }
  return reached;
}

PathEnds match_closure(const Triples& graph, const Path& path, const Value& start, const Value& end) {
  if (!start && end)
    return reversed(
        match_closure(graph, {path.kind, {}, {{Path::Kind::inverse, {}, path.operands}}}, end, std::nullopt));
  std::set<Term> origins;
  for (const auto& triple : graph) origins.insert({triple[0], triple[2]});
  if (start) origins = {*start};
  PathEnds result;
  for (const Term& origin : origins) {
    for (const Term& target : reachable(graph, path, origin)) {
      if (!end || end == target) result.emplace_back(origin, target);
    }
  }
  return result;
}

}  // namespace

PathEnds match_path(const Triples& graph, const Path& path, const Value& start, const Value& end) {
  switch (path.kind) {
    case Path::Kind::link:
    case Path::Kind::negated_set:
      return match_links(graph, path, start, end);
    case Path::Kind::inverse: {
      const Value& from = end;
      const Value& to = start;
      return reversed(match_path(graph, path.operands.front(), from, to));
    }
    case Path::Kind::sequence:
      return match_sequence(graph, path, start, end);
    case Path::Kind::alternative: {
      PathEnds result;
      for (const Path& operand : path.operands)
        std::ranges::copy(match_path(graph, operand, start, end), std::back_inserter(result));
      return result;
    }
    default:
      return match_closure(graph, path, start, end);
  }
}

}  // namespace roost::naive

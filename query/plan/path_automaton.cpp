#include "query/plan/path_automaton.h"

#include <fmt/core.h>

#include "core/error.h"

namespace roost::sparql::plan {
namespace {

constexpr std::size_t most_links = 100;  // each may follow each other

// The states of the links with which a part of the path can start and end.
struct PathEnds {
  std::set<std::size_t> first;
  std::set<std::size_t> last;
  bool may_be_empty = false;
};

void connect(std::vector<PathAutomaton::Link>& links, const std::set<std::size_t>& from,
             const std::set<std::size_t>& to) {
  for (const std::size_t state : to) links[state - 1].from_states.insert(from.begin(), from.end());
}

PathEnds add_links(std::vector<PathAutomaton::Link>& links, const Path& path, bool is_inverse) {
  if (path.operands.empty()) {
    if (links.size() == most_links)
      throw LimitError(
          fmt::format("a path that nests *, + and ? so deeply can have at most {} properties", most_links));
    links.push_back({&path, is_inverse});
    return {{links.size()}, {links.size()}};
  }
  if (path.kind == Path::Kind::inverse) return add_links(links, path.operands.front(), !is_inverse);
  const bool is_sequence = path.kind == Path::Kind::sequence;
  PathEnds whole{.may_be_empty = is_sequence};
  for (std::size_t at = 0; at < path.operands.size(); ++at) {
    const PathEnds part =
        add_links(links, path.operands[is_inverse ? path.operands.size() - 1 - at : at], is_inverse);
    if (is_sequence) connect(links, whole.last, part.first);
    if (!is_sequence || whole.may_be_empty) whole.first.insert(part.first.begin(), part.first.end());
    if (is_sequence && !part.may_be_empty) whole.last.clear();
    whole.last.insert(part.last.begin(), part.last.end());
    whole.may_be_empty =
        is_sequence ? whole.may_be_empty && part.may_be_empty : whole.may_be_empty || part.may_be_empty;
  }
  if (path.is_repetition() && path.kind != Path::Kind::zero_or_one) connect(links, whole.last, whole.first);
  if (path.is_repetition() && path.kind != Path::Kind::one_or_more) whole.may_be_empty = true;
  return whole;
}

}  // namespace

PathAutomaton::PathAutomaton(const Path& path) {
  const PathEnds ends = add_links(links, path, false);
  connect(links, {0}, ends.first);
  if (ends.may_be_empty) accepting.push_back(0);
  accepting.insert(accepting.end(), ends.last.begin(), ends.last.end());
}

}  // namespace roost::sparql::plan

// SQL that closes a transitive relation.
#pragma once

#include <cstdint>
#include <vector>

#include "loader/inference/rule_sql.h"

// Round by round, a transitive rule finds each pair once for every node between its two. These statements
// close a relation in one go, at a cost that follows the number of pairs.
namespace roost {

// The rule that makes the links of a predicate transitive, and the one that makes them symmetric.
Rule transitivity_of(ResourceId predicate);
Rule symmetry_of(ResourceId predicate);

bool is_transitivity(const Rule& rule);

// Both are like head_facts_sql, for a pass of transitivity_of. `changes` selects, like facts_sql, the links
// without which the relation was closed.

// The paths that use one of the changes.
Sql paths_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass, const Sql& changes);

// For a relation that is symmetric already: all pairs in the components that the changes touch.
Sql component_pairs_sql(const Mapping& mapping, const FactSources& sources, const RulePass& pass,
                        const Sql& changes);

enum class Direction : std::uint8_t { forwards, backwards, both };

// The base links that a walk from the nodes $1 follows, up to $2 of them: subject, object, and whether the
// link or all of its premises are asserted. `rules` are those that conclude base links.
Sql base_walk_sql(const Mapping& mapping, const FactSources& sources, ResourceId predicate,
                  const std::vector<const Rule*>& rules, Direction direction);

}  // namespace roost

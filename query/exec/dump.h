// Streams all statements of a store.
#pragma once

#include <functional>
#include <optional>

#include "core/pg/connection.h"
#include "core/rdf/term.h"
#include "mapper/mapping.h"

namespace roost {

// The views last for the call only. `graph` is absent in the default graph.
using StatementConsumer = std::function<void(const TermView& subject, const TermView& predicate,
                                             const TermView& object, const std::optional<TermView>& graph)>;

enum class DumpScope : std::uint8_t { asserted, entailed };

// Streams every statement once: the default graph, then one named graph after another.
// Runs inside the caller's transaction, which must be the one that read the mapping.
void dump(Connection& connection, const Mapping& mapping, const StatementConsumer& consume,
          DumpScope scope = DumpScope::asserted);

bool has_named_graphs(Connection& connection, const Mapping& mapping);

}  // namespace roost

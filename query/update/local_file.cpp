#include "query/update/local_file.h"

#include <fmt/core.h>

#include <filesystem>

#include "core/error.h"
#include "core/interrupt.h"
#include "core/rdf/iri.h"

namespace roost::sparql {

QuadSpool read_local_file(const Load& load, const FreshBlankNodes& blank_nodes) {
  const std::optional<std::filesystem::path> local = local_path(load.source);
  if (!local) {
    throw Error(fmt::format(
        "LOAD reads only local files, and <{}> is not one; download it, then LOAD <its/path>", load.source));
  }
  const std::filesystem::path path = std::filesystem::current_path() / *local;
  QuadSpool spool;
  read_statements(*open_file(path), {.name = path, .base = load.base}, [&](const StatementBatch& batch) {
    throw_if_interrupted();
    for (const StatementBatch::Statement& statement : batch.statements) {
      Quad quad = quad_of(batch, statement);
      if (!quad.graph && load.destination) quad.graph = make_iri(*load.destination);
      spool.add(blank_nodes.rename(std::move(quad)));
    }
  });
  return spool;
}

}  // namespace roost::sparql

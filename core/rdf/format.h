// The syntaxes of RDF, and the prefixes that some of them have.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>

namespace roost {

enum class RdfFormat : std::uint8_t { ntriples, nquads, turtle, trig, rdfxml };

using Prefixes = std::map<std::string, std::string, std::less<>>;  // name without colon -> namespace

}  // namespace roost

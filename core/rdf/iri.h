// Checks and resolves IRIs.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace roost {

// Whether it starts with a scheme and a colon.
bool is_absolute_iri(std::string_view iri);

// Whether it is absolute, is UTF-8, and holds no character that N-Triples forbids in an IRI.
bool is_valid_iri(std::string_view iri);

// RFC 3986 section 5.2, for an absolute `base`. An absolute `reference` comes back as it is, dot
// segments included, because RDF compares IRIs by their spelling.
std::string resolve_iri(std::string_view base, std::string_view reference);

// The file: IRI of a path, made absolute.
std::string file_iri(const std::filesystem::path& path);

// The path that a file: IRI or a relative reference names. Absent if it points away from this machine.
std::optional<std::filesystem::path> local_path(std::string_view reference);

}  // namespace roost

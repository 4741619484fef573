// An ontology as read from its files.
#pragma once

#include <string>
#include <vector>

#include "core/parse/reader.h"

namespace roost {

struct Ontology {
  std::vector<Quad> statements;  // of all its files, with each file's blank nodes kept apart
  Prefixes prefixes;
  std::vector<std::string> warnings;
};

// Reads the files, and those that they import through a Protégé catalog-v001.xml beside them.
// Nothing is fetched: an import that is found neither way is a warning.
Ontology read_ontology(const std::vector<std::string>& paths);
// The same, passing over the catalog of imports that a folder may hold.
Ontology read_ontology_among(const std::vector<std::filesystem::path>& files);

// The same for every serialisation of the same statements.
std::string digest_of(const Ontology& ontology);

}  // namespace roost

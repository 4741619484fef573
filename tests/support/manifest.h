// Reads the manifests of the W3C's test suites.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/parse/reader.h"

namespace roost::testing {

// One W3C test manifest, as a graph to walk. A predicate is a full IRI, or a name under one of the
// usual prefixes: rdf, rdfs, mf, qt, ut, sd, dawgt.
class Manifest {
 public:
  explicit Manifest(const std::filesystem::path& path);

  // The manifest and those that it reaches through mf:include.
  static std::vector<Manifest> with_includes(const std::filesystem::path& path);

  const std::filesystem::path& path() const { return path_; }

  // The members of mf:entries, in order.
  std::vector<Term> entries() const;

  std::vector<Term> objects(const Term& subject, std::string_view predicate) const;
  std::optional<Term> object(const Term& subject, std::string_view predicate) const;
  // The first object's IRI or lexical form; empty if there is none.
  std::string value(const Term& subject, std::string_view predicate) const;
  // The members of the RDF collection that starts at `head`.
  std::vector<Term> list(const Term& head) const;

  // The local name of the entry's rdf:type, such as "TestTurtleEval".
  std::string type_of(const Term& entry) const;
  // The file that an IRI of the manifest names.
  static std::filesystem::path file_of(std::string_view iri);
  // The base to parse that file with: under mf:assumedTestBase if there is one, else `iri` itself.
  std::string base_of(std::string_view iri) const;

 private:
  std::vector<Term> members_of(std::string_view predicate) const;

  std::filesystem::path path_;
  std::string assumed_base_;
  std::map<std::string, std::multimap<Term, Term>, std::less<>> by_predicate_;
};

}  // namespace roost::testing

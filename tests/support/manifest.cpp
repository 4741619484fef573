#include "tests/support/manifest.h"

#include <utility>

#include "core/rdf/iri.h"
#include "core/rdf/vocabulary.h"

namespace roost::testing {
namespace {

std::string expand_manifest_name(std::string_view name) {
  static const std::map<std::string_view, std::string_view> namespaces = {
      {"rdf", rdf::ns},
      {"rdfs", rdfs::ns},
      {"mf", "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"},
      {"qt", "http://www.w3.org/2001/sw/DataAccess/tests/test-query#"},
      {"dawgt", "http://www.w3.org/2001/sw/DataAccess/tests/test-dawg#"},
      {"ut", "http://www.w3.org/2009/sparql/tests/test-update#"},
      {"sd", "http://www.w3.org/ns/sparql-service-description#"}};
  const std::size_t colon = name.find(':');
  const auto known = namespaces.find(name.substr(0, colon));
  return known == namespaces.end() ? std::string(name)
                                   : std::string(known->second).append(name.substr(colon + 1));
}

}  // namespace

Manifest::Manifest(const std::filesystem::path& path) : path_(path) {
  const std::string assumed_test_base = expand_manifest_name("mf:assumedTestBase");
  for (Quad& quad : read_document(path).quads) {
    if (quad.predicate.value == assumed_test_base) assumed_base_ = quad.object.value;
    by_predicate_[quad.predicate.value].emplace(std::move(quad.subject), std::move(quad.object));
  }
}

std::vector<Manifest> Manifest::with_includes(const std::filesystem::path& path) {
  std::vector<Manifest> all = {Manifest(path)};
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const Term& included : all[i].members_of("mf:include")) all.emplace_back(file_of(included.value));
  }
  return all;
}

std::vector<Term> Manifest::entries() const { return members_of("mf:entries"); }

std::vector<Term> Manifest::members_of(std::string_view predicate) const {
  std::vector<Term> members;
  const auto pairs = by_predicate_.find(expand_manifest_name(predicate));
  if (pairs == by_predicate_.end()) return members;
  for (const auto& [manifest, head] : pairs->second) {
    for (Term& member : list(head)) members.push_back(std::move(member));
  }
  return members;
}

std::vector<Term> Manifest::objects(const Term& subject, std::string_view predicate) const {
  std::vector<Term> found;
  const auto pairs = by_predicate_.find(expand_manifest_name(predicate));
  if (pairs == by_predicate_.end()) return found;
  for (auto [pair, end] = pairs->second.equal_range(subject); pair != end; ++pair)
    found.push_back(pair->second);
  return found;
}

std::optional<Term> Manifest::object(const Term& subject, std::string_view predicate) const {
  const std::vector<Term> found = objects(subject, predicate);
  return found.empty() ? std::nullopt : std::optional(found.front());
}

std::string Manifest::value(const Term& subject, std::string_view predicate) const {
  return object(subject, predicate).value_or(Term{}).value;
}

std::vector<Term> Manifest::list(const Term& head) const {
  std::vector<Term> members;
  for (Term cell = head; cell.value != rdf::nil; cell = object(cell, rdf::rest).value()) {
    members.push_back(object(cell, rdf::first).value());
  }
  return members;
}

std::string Manifest::type_of(const Term& entry) const {
  const std::string type = value(entry, rdf::type);
  return type.substr(type.find('#') + 1);
}

std::filesystem::path Manifest::file_of(std::string_view iri) { return local_path(iri).value(); }

std::string Manifest::base_of(std::string_view iri) const {
  const std::string folder = resolve_iri(file_iri(path_), ".");
  if (assumed_base_.empty() || !iri.starts_with(folder)) return std::string(iri);
  return assumed_base_ + std::string(iri.substr(folder.size()));
}

}  // namespace roost::testing

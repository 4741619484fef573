#include "mapper/ontology/ontology.h"

#include <fmt/core.h>
#include <xxhash.h>

#include <deque>
#include <set>

#include "core/rdf/vocabulary.h"
#include "mapper/ontology/import_catalog.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

bool is_owl_term(const Term& term, std::string_view name) {
  return term.kind == TermKind::iri && term.value.starts_with(owl::ns) &&
         std::string_view(term.value).substr(owl::ns.size()) == name;
}

// People write an ontology's IRI with or without its namespace's last character.
std::string ontology_key(std::string iri) {
  if (iri.ends_with('#') || iri.ends_with('/')) iri.pop_back();
  return iri;
}

class OntologyReader {
 public:
  void read(const fs::path& path) {
    if (!seen_.insert(path == "-" ? path : fs::weakly_canonical(path)).second) return;
    RdfDocument document = read_document(path);
    ontology_.prefixes.merge(document.prefixes);
    for (Quad& quad : document.quads) {
      note_header(quad, path);
      for (Term* term : {&quad.subject, &quad.object}) {
        if (term->kind == TermKind::blank) term->value = fmt::format("f{}_{}", seen_.size(), term->value);
      }
      quad.graph.reset();
      ontology_.statements.push_back(std::move(quad));
    }
  }

  Ontology finish() && {
    std::vector<Import> missing;
    for (; !imports_.empty(); imports_.pop_front()) {
      const Import import = imports_.front();
      if (present_.contains(ontology_key(import.iri))) continue;
      if (const auto path = find_in_import_catalog(import.importer.parent_path(), import.iri)) {
        present_.insert(ontology_key(import.iri));
        read(*path);
      } else {
        missing.push_back(import);
      }
    }
    for (const Import& import : missing) {
      if (!present_.insert(ontology_key(import.iri)).second) continue;
      ontology_.warnings.push_back(
          fmt::format("{} imports <{}>, which is not among the given files or in a catalog-v001.xml. Roost "
                      "fetches nothing: pass a copy of it as one more ontology file to use it.",
                      import.importer.string(), import.iri));
    }
    sort_unique(ontology_.statements);
    return std::move(ontology_);
  }

 private:
  struct Import {
    std::string iri;
    fs::path importer;
  };

  void note_header(const Quad& quad, const fs::path& path) {
    if (is_owl_term(quad.predicate, "imports")) imports_.push_back({quad.object.value, path});
    if (is_owl_term(quad.predicate, "versionIRI")) present_.insert(ontology_key(quad.object.value));
    if (quad.predicate.value != rdf::type) return;
    // A vocabulary with no header counts as present if it defines terms in the namespace.
    const std::string& iri = quad.subject.value;
    present_.insert(
        ontology_key(is_owl_term(quad.object, "Ontology") ? iri : iri.substr(0, iri.find_last_of("#/") + 1)));
  }

  Ontology ontology_;
  std::set<fs::path> seen_;
  std::set<std::string> present_;
  std::deque<Import> imports_;
};

}  // namespace

Ontology read_ontology_among(const std::vector<std::filesystem::path>& files) {
  std::vector<std::string> paths;
  for (const std::filesystem::path& path : files) {
    if (path.filename() != "catalog-v001.xml") paths.push_back(path);
  }
  return read_ontology(paths);
}

Ontology read_ontology(const std::vector<std::string>& paths) {
  OntologyReader reader;
  for (const std::string& path : paths) reader.read(path);
  return std::move(reader).finish();
}

std::string digest_of(const Ontology& ontology) {
  // Each blank node stands for what surrounds it, a few steps deep, so that labels do not matter.
  std::map<std::string_view, std::uint64_t> colours;
  const auto hash = [&](const Term& term, std::uint64_t seed) {
    if (term.kind == TermKind::blank) return XXH3_64bits_withSeed(&colours[term.value], sizeof seed, seed);
    const std::string text = term.value + '\0' + term.datatype + '\0' + term.language;
    return XXH3_64bits_withSeed(text.data(), text.size(), seed + static_cast<unsigned>(term.kind));
  };
  std::uint64_t sum = 0;
  for (int round = 0; round < 4; ++round) {
    std::map<std::string_view, std::uint64_t> next;
    sum = 0;
    for (const Quad& quad : ontology.statements) {
      const std::uint64_t statement = hash(quad.object, hash(quad.predicate, hash(quad.subject, 0)));
      sum += statement;
      if (quad.subject.kind == TermKind::blank) next[quad.subject.value] += statement;
      if (quad.object.kind == TermKind::blank) next[quad.object.value] += statement * 3;
    }
    colours = std::move(next);
  }
  return fmt::format("{:016x}", sum);
}

}  // namespace roost

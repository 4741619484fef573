#include "mapper/planning/seed.h"

#include <algorithm>
#include <set>

#include "core/rdf/vocabulary.h"
#include "mapper/ontology/axioms.h"
#include "mapper/planning/hierarchy.h"
#include "mapper/planning/limits.h"
#include "mapper/planning/names.h"
#include "mapper/sorted_list.h"

namespace roost {
namespace {

constexpr std::size_t max_prefixes = 500;

Mapping bare_mapping(const std::string& schema, Prefixes prefixes) {
  Mapping mapping{.schema = schema, .prefixes = std::move(prefixes)};
  for (const auto& [name, iri] :
       {std::pair("rdf", rdf::ns), {"rdfs", rdfs::ns}, {"owl", owl::ns}, {"xsd", xsd::ns}}) {
    mapping.prefixes.emplace(name, iri);
  }
  mapping.classes.push_back(
      {.iri = std::string(owl::thing), .name = "thing", .ancestors = {thing_class}, .table = thing_table});
  mapping.tables.push_back({.name = "thing", .classes = {thing_class}});
  return mapping;
}

void keep_names(Mapping& mapping, const Mapping& previous) {
  for (MappedClass& mapped : mapping.classes) {
    if (const auto index = previous.find_class(mapped.iri)) mapped.name = previous.classes[*index].name;
  }
  for (MappedProperty& mapped : mapping.properties) {
    if (const auto index = previous.find_property(mapped.iri)) {
      mapped.column_name = previous.properties[*index].column_name;
      mapped.table_name = previous.properties[*index].table_name;
    }
  }
}

// The most used of the terms that `known` lacks, as many as leave it within `limit`.
template <typename Mapped>
std::vector<SeenTerm> newcomers(std::vector<SeenTerm> seen, const std::vector<Mapped>& known,
                                std::size_t limit) {
  std::set<std::string_view> iris;
  for (const Mapped& mapped : known) iris.insert(mapped.iri);
  std::erase_if(seen, [&](const SeenTerm& term) { return iris.contains(term.iri); });
  std::ranges::sort(seen, [](const SeenTerm& left, const SeenTerm& right) {
    return std::tie(right.uses, left.iri) < std::tie(left.uses, right.iri);
  });
  seen.resize(std::min(seen.size(), limit - std::min(limit, known.size())));
  std::ranges::sort(seen, {}, &SeenTerm::iri);
  return seen;
}

}  // namespace

Mapping seed_mapping(const std::string& schema, const Ontology& ontology, const Mapping* previous) {
  Axioms axioms = extract_axioms(ontology);
  // OWL declares these in every ontology. They get a place only if the data has them.
  for (const char* name : {"label", "comment"}) axioms.properties[std::string(rdfs::ns) + name];

  Mapping mapping = bare_mapping(schema, ontology.prefixes);
  mapping.ontology_digest = digest_of(ontology);
  mapping.lazy = axioms.classes.size() > max_eager_classes || axioms.properties.size() > max_eager_properties;

  std::map<std::string_view, ClassIndex> numbers;
  for (const auto& [iri, declared] : axioms.classes) {
    numbers[iri] = static_cast<ClassIndex>(mapping.classes.size());
    mapping.classes.push_back({.iri = iri, .label = declared.label});
  }
  const auto numbered = [&](const IriSet& iris) {
    std::vector<ClassIndex> classes;
    for (const std::string& iri : iris) classes.push_back(numbers.at(iri));
    return classes;
  };
  for (const auto& [iri, declared] : axioms.classes) {
    mapping.classes[numbers[iri]].parents = numbered(declared.superclasses);
  }
  reduce_hierarchy(mapping, previous);

  for (const auto& [iri, declared] : axioms.properties) {
    mapping.properties.push_back(
        {.iri = iri,
         .label = declared.label,
         .declared = {.deduced = most_specific(mapping, numbered(declared.certain_domain)),
                      .domain = most_general(mapping, numbered(declared.likely_domain)),
                      .restricted = most_general(mapping, numbered(declared.restricted)),
                      .functional = declared.functional,
                      .range = declared.range,
                      .datatype = declared.datatype,
                      .without_data = declared.without_data}});
  }
  if (previous != nullptr) {
    keep_names(mapping, *previous);
    mapping.multi = previous->multi;
    mapping.prefixes.insert(previous->prefixes.begin(), previous->prefixes.end());
  }
  assign_names(mapping);
  return mapping;
}

Mapping seed_derived_mapping(const std::string& schema) {
  Mapping mapping = bare_mapping(schema, {});
  mapping.derived = true;
  mapping.lazy = true;
  return mapping;
}

Mapping without_layout(Mapping mapping) {
  mapping.tables = {{.name = "thing", .classes = {thing_class}}};
  mapping.type_sets.clear();
  mapping.types_in_overflow = false;
  mapping.settled = false;
  if (mapping.derived) {
    mapping.classes.resize(1);
    mapping.properties.clear();
  }
  for (MappedClass& mapped : mapping.classes) mapped.table.reset();
  mapping.classes[thing_class].table = thing_table;
  for (MappedProperty& mapped : mapping.properties) {
    mapped = {mapped.iri, mapped.id, mapped.label, mapped.column_name, mapped.table_name, mapped.declared};
  }
  return mapping;
}

void adopt_vocabulary(Mapping& mapping, SeenVocabulary seen) {
  for (const auto& prefix : seen.prefixes) {
    if (mapping.prefixes.size() < max_prefixes) mapping.prefixes.insert(prefix);
  }
  if (!mapping.derived) return;
  // rdf:_1, rdf:_2 and so on are positions, not properties worth a column each.
  std::erase_if(seen.properties, [](const SeenTerm& term) {
    return term.iri == rdf::type || term.iri.starts_with(std::string(rdf::ns) + '_');
  });
  const auto classes = newcomers(std::move(seen.classes), mapping.classes, max_derived_classes);
  const auto properties = newcomers(std::move(seen.properties), mapping.properties, max_derived_properties);
  for (const SeenTerm& term : classes) {
    const auto index = static_cast<ClassIndex>(mapping.classes.size());
    mapping.classes.push_back({.iri = term.iri,
                               .id = term.id,
                               .representative = index,
                               .parents = {thing_class},
                               .ancestors = {thing_class, index}});
  }
  for (const SeenTerm& term : properties) mapping.properties.push_back({.iri = term.iri, .id = term.id});
  if (!classes.empty() || !properties.empty()) assign_names(mapping);
}

void bind_resources(Mapping& mapping, const ResolveIris& resolve) {
  std::vector<std::string_view> iris = {rdf::type};
  for (const MappedClass& mapped : mapping.classes) iris.push_back(mapped.iri);
  for (const MappedProperty& mapped : mapping.properties) iris.push_back(mapped.iri);
  const std::vector<ResourceId> ids = resolve(iris);
  auto id = ids.begin();
  mapping.type_id = *id++;
  for (MappedClass& mapped : mapping.classes) mapped.id = *id++;
  for (MappedProperty& mapped : mapping.properties) mapped.id = *id++;
}

}  // namespace roost

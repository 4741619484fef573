// All that turns values into rows under one mapping. It is costly to set up, so a writer keeps it.
#pragma once

#include <string_view>
#include <unordered_map>

#include "core/rdf/vocabulary.h"
#include "loader/rows/placer.h"
#include "loader/rows/profiler.h"
#include "loader/rows/row_buffers.h"
#include "loader/rows/strays.h"

namespace roost {

struct Placement {
  Placement(Mapping own_mapping, const TagTable& tags, RowLocations own_locations)
      : mapping(std::move(own_mapping)),
        locations(std::move(own_locations)),
        profiler(mapping, tags),
        placer(mapping, tags, tally) {
    vocabulary.emplace(rdf::type, mapping.type_id);
    for (const MappedClass& mapped : mapping.classes) vocabulary.emplace(mapped.iri, mapped.id);
    for (const MappedProperty& mapped : mapping.properties) vocabulary.emplace(mapped.iri, mapped.id);
  }
  Placement(const Placement&) = delete;
  Placement& operator=(const Placement&) = delete;

  Mapping mapping;  // a copy, which the placer marks
  RowLocations locations;
  MappingIndex index{mapping};
  std::unordered_map<std::string_view, ResourceId> vocabulary;  // by IRI
  Tally tally;
  Profiler profiler;
  Placer placer;
  RowBuffers rows{mapping, locations};
  Strays strays;
};

}  // namespace roost

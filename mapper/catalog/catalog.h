#pragma once

#include <cstdint>
#include <string>

#include "core/pg/connection.h"
#include "mapper/mapping.h"
#include "mapper/ontology/ontology.h"

// Stores a Mapping in the database. Each function runs in the caller's transaction.
namespace roost {

inline constexpr int store_format_version = 1;

// How far the first load has come.
enum class StorePhase : std::uint8_t {
  empty,
  filling,   // the tables may hold a part of it, which the next writer clears away
  indexing,  // the data is durable; indexes and statistics may be missing
  ready
};

struct Catalog {
  Mapping mapping;
  StorePhase phase = StorePhase::empty;
};

bool store_exists(Connection& connection, const std::string& schema);

// The result of a SELECT as text, row after row. It need only last until the next one.
struct CatalogTable {
  int rows = 0;
  int columns = 0;
  Fields cells;
};
using CatalogSource = std::function<CatalogTable(const std::string& select)>;
CatalogSource source_on(Connection& connection);

// Both throw Error if the store has a newer format.
Catalog read_catalog(const CatalogSource& select, const std::string& schema);
Catalog read_catalog(Connection& connection, const std::string& schema);

// The schema with its catalog and functions, and no mapping yet.
void create_catalog(Connection& connection, const std::string& schema);

// Writes the rows that differ.
void save_mapping(Connection& connection, const Mapping& before, const Mapping& after);

void save_phase(Connection& connection, const Mapping& mapping, StorePhase phase);
void save_ontology(Connection& connection, const Mapping& mapping, const Ontology& ontology);
Ontology read_stored_ontology(Connection& connection, const Mapping& mapping);  // its statements alone

}  // namespace roost

// Stores a Mapping in the database and reads it back, each in the caller's transaction.
#pragma once

#include <cstdint>
#include <string>

#include "core/pg/connection.h"
#include "mapper/mapping.h"
#include "mapper/ontology/ontology.h"

namespace roost {

// What this program writes. It reads every earlier format too.
inline constexpr int store_format_version = 2;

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
  int format = store_format_version;
};

bool store_exists(Connection& connection, const std::string& schema);

// The result of a SELECT as text, row after row. It need only last until the next one.
struct CatalogTable {
  int rows = 0;
  int columns = 0;
  Fields cells;
};
using CatalogSource = std::function<CatalogTable(const Sql& select)>;
CatalogSource source_on(Connection& connection);

[[noreturn]] void damaged_catalog(std::string_view what);

// Throws ConflictError if the format is newer than this program's.
void require_known_format(const std::string& schema, std::int64_t format);

// Both throw ConflictError if the store has a newer format.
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

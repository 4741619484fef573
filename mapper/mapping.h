// The Mapping: where each class and property of a store lives.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/rdf/format.h"
#include "core/rdf/term.h"
#include "core/sql/format.h"
#include "mapper/value_type.h"

namespace roost {

// The `id` of an IRI or blank node in `map`. Classes and properties have one too. Never 0.
using ResourceId = std::int64_t;

// Positions in the lists of a Mapping. Lists of them are sorted.
using ClassIndex = std::uint32_t;
using PropertyIndex = std::uint32_t;
using TableIndex = std::uint32_t;
using TypeSetId = std::uint32_t;

inline constexpr ClassIndex thing_class = 0;
inline constexpr TableIndex thing_table = 0;

// The predicate of an inferred fact that its subject belongs to a class of the mapping.
inline constexpr ResourceId member_of_class = 0;

struct MappedClass {
  std::string iri;
  ResourceId id = 0;
  std::string label;
  std::string name;  // of its table, or of its view if it is not its own representative

  // Equivalent classes and subclass cycles share one representative, which has the rest.
  ClassIndex representative = 0;
  std::vector<ClassIndex> parents;    // direct ones only; empty only for owl:Thing
  std::vector<ClassIndex> ancestors;  // the class itself and owl:Thing included
  std::optional<TableIndex> table;    // absent until needed in a large ontology, and past the cap

  bool operator==(const MappedClass&) const = default;
};

enum class Storage : std::uint8_t {
  none,       // no place yet: any triples are in overflow
  column,     // one value, in the row of the subject
  array,      // all values, in the row of the subject; companions are arrays of the same length
  side_table  // (id, value), a row a value
};

// What the ontology says of a property.
struct Declaration {
  std::vector<ClassIndex> deduced;     // every subject belongs to all of these
  std::vector<ClassIndex> domain;      // where it is expected: the above, unions, domainIncludes
  std::vector<ClassIndex> restricted;  // classes that allow one value at most
  bool functional = false;
  std::optional<ValueType> range;
  std::string datatype;                   // of the range, as in Term
  std::optional<ValueType> without_data;  // the type to use if the range and the data are silent

  bool operator==(const Declaration&) const = default;
};

// Names of the columns that hold what the value column cannot. Empty where the data needs none.
// A NULL in them means: no tag, the spelling of the column's type, the property's usual datatype.
struct Companions {
  std::string language;
  std::string lexical;
  std::string datatype;

  // Those that exist, in the order of the members.
  std::vector<std::string> names() const;
  bool operator==(const Companions&) const = default;
};

// What inference does with a property. Empty while it is off.
struct Entailment {
  // Its links are exactly those of this other property, or their reverse, and none is stored for it.
  std::optional<PropertyIndex> read_as;
  bool reversed = false;

  // roost_inferred may hold such facts of it, and the rows of their subjects lie in these tables.
  bool has_links = false;
  bool has_literals = false;
  std::vector<TableIndex> subject_tables;

  // A rule other than its domain's reads or concludes such facts.
  bool links_in_rules = false;
  bool literals_in_rules = false;

  // What holds of its links, so that a query need not check it.
  std::vector<ClassIndex> subject_classes;
  std::vector<ClassIndex> object_classes;
  bool transitive = false;

  bool operator==(const Entailment&) const = default;
};

struct MappedProperty {
  std::string iri;
  ResourceId id = 0;
  std::string label;
  std::string column_name;  // unique among all columns, so that any two tables can be combined
  std::string table_name;
  Declaration declared;

  Storage storage = Storage::none;
  ValueType type = ValueType::resource;
  std::string datatype;  // the usual one, as in Term
  Companions companions;
  std::vector<TableIndex> homes;  // the tables that declare the column; their families may overlap
  bool long_text = false;         // indexed by prefix, since a value is too long for an index key
  bool populated = false;         // its side table may hold rows
  bool in_overflow = false;       // overflow may hold triples of it in the default graph
  Entailment entailed;

  bool in_row() const { return storage == Storage::column || storage == Storage::array; }
  bool one_in_row() const { return storage == Storage::column; }
  bool several_in_row() const { return storage == Storage::array; }
  bool in_side_table() const { return storage == Storage::side_table; }
  bool has_place() const { return storage != Storage::none; }
  bool operator==(const MappedProperty&) const = default;
};

// Has the columns id, uri and type_set, and those of `properties`.
struct ClassTable {
  std::string name;
  std::vector<ClassIndex> classes;  // one representative, or several in a combination table
  std::vector<TableIndex> parents;
  std::vector<PropertyIndex> properties;  // inherited ones included
  bool populated = false;                 // ONLY this table may hold rows; it is indexed if so
  bool packed = false;                    // the packed copy has its columns, and its rows
  std::vector<PropertyIndex> vacant;  // of `properties`, some that no row of ONLY this table has a value of

  bool is_copied() const { return packed && populated; }

  bool operator==(const ClassTable&) const = default;
};

// The classes of an individual. Every row with this `type_set` lies in ONLY `table`. Past the cap on
// tables, that table does not inherit from all of these classes, and only the type set tells.
struct TypeSet {
  std::vector<ClassIndex> asserted;  // exactly its rdf:type triples of known classes
  std::vector<ClassIndex> deduced;   // from domains; none that `asserted` implies
  std::vector<ClassIndex> inferred;  // by rules; none that the others imply
  TableIndex table = thing_table;

  // All three kinds together.
  std::vector<ClassIndex> classes() const;
  bool operator==(const TypeSet&) const = default;
};

enum class IndexKind : std::uint8_t { bitset, facet, text };

// What `roost index` has made. It repeats what the tables hold.
struct MappedIndex {
  std::string name;
  IndexKind kind = IndexKind::bitset;
  std::string definition;               // a bitset's class, a facet index's SPARQL, a text index's language
  std::vector<std::string> properties;  // of a bitset or text index; empty for all
  std::int64_t min_count = 1;           // a rarer feature gets no bitmap
  std::string shape;                    // how the columns of a facet index hold terms
  bool stale = true;                    // it waits to be built
  bool readable = false;                // by the session that read the catalog, extension and rights included

  bool is_usable() const { return readable && !stale; }
  bool operator==(const MappedIndex&) const = default;
};

enum class MultiMode : std::uint8_t { table, array };

// It is pending from being asked for until the tables have been filled and indexed.
enum class Inference : std::uint8_t { off, pending, on };

// Says where each class and property lives. A triple is stored in exactly one place:
//  - in a named graph: overflow;
//  - rdf:type with a class listed here: the type set of its subject's row;
//  - otherwise its property's column, array or side table, or failing that, overflow.
// Every subject of the default graph, and whatever has an inferred class, has exactly one row in one class
// table. An inferred triple is in the type set of that row, or in roost_inferred, or read as another's.
struct Mapping {
  std::string schema;
  MultiMode multi = MultiMode::table;
  bool derived = false;  // there is no ontology: classes and properties come from the data
  bool settled = false;  // data has shaped the layout, so from here on it only grows
  bool lazy = false;     // tables are made as they get rows
  std::string ontology_digest;
  Prefixes prefixes;

  ResourceId type_id = 0;          // of rdf:type, which is not among `properties`
  bool types_in_overflow = false;  // overflow may hold rdf:type triples in the default graph

  Inference inference = Inference::off;
  ResourceId same_as_id = 0;  // of owl:sameAs, while inference is on
  bool has_same_as = false;   // there may be owl:sameAs links, so that any predicate may have inferred facts

  // These are as the session that read the catalog found them.
  bool is_format_1 = false;      // the store lacks the functions and catalog columns of later formats
  bool may_read_packed = false;  // the packed copy shows this role what the tables do
  bool may_read_counts = false;  // and so does roost_count
  bool has_extension = false;    // in a version that has SPARQL's functions

  std::vector<MappedClass> classes;  // owl:Thing first
  std::vector<MappedProperty> properties;
  std::vector<ClassTable> tables;  // thing first; parents before children
  std::vector<TypeSet> type_sets;
  std::vector<MappedIndex> indexes;

  // Linear searches: callers with many look-ups keep their own index.
  std::optional<ClassIndex> find_class(std::string_view iri) const;
  std::optional<PropertyIndex> find_property(std::string_view iri) const;

  // Whether every instance of `subclass` is one of `superclass`.
  bool is_subclass(ClassIndex subclass, ClassIndex superclass) const;

  // All classes of an individual under the hierarchy, equivalent ones too; owl:Thing only if asserted.
  std::vector<ClassIndex> visible_classes(const TypeSet& type_set) const;

  // The table and all that inherit from it: what SQL reads without ONLY.
  std::vector<TableIndex> family(TableIndex table) const;

  bool has_packed_copy() const;

  // The class tables that have the property's column or array.
  std::vector<TableIndex> tables_with(PropertyIndex property) const;

  // The quoted, schema-qualified name of a table, view or function of this store.
  Sql qualified(std::string_view name) const;

  // Like format_sql, with `{schema}` for the store's schema.
  template <typename... Arguments>
  Sql sql(SqlTemplate<NamedSql<"schema">, Arguments...> pattern, const Arguments&... arguments) const {
    return format_sql<NamedSql<"schema">, Arguments...>(pattern, arg<"schema">(Identifier(schema)),
                                                        arguments...);
  }

  bool operator==(const Mapping&) const = default;
};

// The mapping with no trace of inference but the type sets, which stay for good.
Mapping with_inference(Mapping mapping, Inference state);

// Fills `ancestors` from `parents`, and the tables' `properties` from the properties' `homes`.
void derive_ancestors(Mapping& mapping);
void derive_table_properties(Mapping& mapping);

}  // namespace roost

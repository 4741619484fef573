// Where inference finds facts.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "mapper/rules/rule.h"
#include "mapper/storage/table_scans.h"

namespace roost {

// Some facts that one table holds, as the parts of a SELECT.
struct FactSource {
  Sql from;
  std::vector<Sql> conditions;
  Sql subject;
  Sql predicate;
  std::vector<Sql> object;         // an id; or a lexical form, a datatype and a language, none of them NULL
  bool has_any_predicate = false;  // `from` is one table called r, with the columns of roost_inferred
  bool is_asserted = true;
};

// The facts of a table with the columns of roost_inferred, all of which are of a kind that the atom matches.
FactSource given_source(const Sql& table, const Atom& atom);

// Where the facts that match an atom can be.
class FactSources {
 public:
  explicit FactSources(const Mapping& mapping);

  struct Hints {
    Sql object_key;                          // the id or lexical form that is looked for, if one is
    std::optional<ResourceId> unless_class;  // subjects that are asserted to be in it may be left out
  };

  // In the class tables, side tables and overflow.
  std::vector<FactSource> asserted(const Atom& atom, const Hints& hints) const;
  FactSource inferred(const Atom& atom, const Sql& object_key = {}) const;
  // Both, as far as they may have any.
  std::vector<FactSource> stored(const Atom& atom, const Hints& hints) const;

  // Whether the atom can match a fact with this predicate and, for a membership, this class.
  bool matches(const Atom& atom, ResourceId predicate, bool is_literal, ResourceId class_id) const;

  // Returns whether it is news that there are such facts.
  bool note_inferred(ResourceId predicate, bool is_literal, ResourceId class_id);

  // Whether each subject of the atom's asserted facts is asserted to be in the class that the rule concludes.
  bool concludes_only_asserted(const Rule& rule, const Atom& atom) const;

  // False if the rule asks for a class that nothing has ever been in, as most in a large ontology do.
  bool may_apply(const Rule& rule) const;

 private:
  FactSource listed(const Sql& table, const Atom& atom, const Sql& object_key) const;
  bool may_be_inferred(const Atom& atom) const;
  void note_inhabited(ClassIndex index);
  bool is_other(ResourceId predicate) const;
  bool is_below(ResourceId narrower, ResourceId wider) const;
  bool asserts(const TypeSet& type_set, ResourceId class_id) const;
  std::vector<bool> tables_lacking(std::optional<ResourceId> class_id) const;
  bool all_subjects_assert(const MappedProperty& property, std::optional<ResourceId> class_id) const;
  void add_members(const Atom& atom, const Hints& hints, std::vector<FactSource>& sources) const;
  void add_values(const Atom& atom, PropertyIndex index, const Hints& hints,
                  std::vector<FactSource>& sources) const;
  FactSource column_source(const Atom& atom, const TableScan& scan, const Sql& object_key) const;

  const Mapping& mapping_;
  std::map<ResourceId, ClassIndex> classes_;
  std::map<ResourceId, PropertyIndex> properties_;
  std::set<std::pair<ResourceId, bool>> inferred_;  // predicates, and whether of literals
  std::vector<bool> inhabited_;                     // by representative class
};

// The constant of a slot, as the parts of FactSource::object.
std::vector<Sql> constant_parts(const Slot& slot);

}  // namespace roost

#include "loader/inference/fact_sources.h"

#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "core/sql/format.h"
#include "mapper/storage/table_scans.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

Sql or_empty(const Sql& text) { return format_sql("coalesce({}, '')", text); }

// The object of a membership is left to the caller, who knows the classes below it.
void require_constants(FactSource& source, const Atom& atom) {
  if (!atom.subject.variable)
    source.conditions.push_back(source.subject + " = " + constant_parts(atom.subject)[0]);
  if (atom.object.variable || atom.predicate == member_of_class) return;
  const std::vector<Sql> wanted = constant_parts(atom.object);
  for (std::size_t part = 0; part < wanted.size(); ++part)
    source.conditions.push_back(source.object[part] + " = " + wanted[part]);
}

Sql key_of(const Atom& atom, const Sql& object_key) {
  return atom.object.variable ? object_key : constant_parts(atom.object).front();
}

}  // namespace

std::vector<Sql> constant_parts(const Slot& slot) {
  if (!slot.literal) return {format_sql("({})::bigint", slot.ids.front())};
  const auto text = [](const std::string& part) { return Literal(part) + "::text"; };
  return {text(to_stored_text(slot.literal->value)), text(slot.literal->datatype),
          text(slot.literal->language)};
}

FactSource given_source(const Sql& table, const Atom& atom) {
  FactSource source{table + " r", {}, "r.subject", "r.predicate", {"r.object"}};
  if (atom.of_literals) source.object = {"r.lexical", or_empty("r.datatype"), or_empty("r.lang")};
  require_constants(source, atom);
  return source;
}

FactSources::FactSources(const Mapping& mapping) : mapping_(mapping), inferred_{{member_of_class, false}} {
  for (const MappedClass& mapped : mapping.classes) classes_.emplace(mapped.id, classes_.size());
  for (const MappedProperty& property : mapping.properties) {
    properties_.emplace(property.id, properties_.size());
    if (property.entailed.has_links) inferred_.emplace(property.id, false);
    if (property.entailed.has_literals) inferred_.emplace(property.id, true);
  }
  inhabited_.resize(mapping.classes.size());
  for (const TypeSet& type_set : mapping.type_sets) {
    for (const ClassIndex index : type_set.classes()) note_inhabited(index);
  }
}

void FactSources::note_inhabited(ClassIndex index) {
  for (const ClassIndex above : mapping_.classes[mapping_.classes[index].representative].ancestors)
    inhabited_[above] = true;
}

bool FactSources::note_inferred(ResourceId predicate, bool is_literal, ResourceId class_id) {
  if (class_id <= 0) return inferred_.emplace(predicate, is_literal).second;
  const ClassIndex index = classes_.at(class_id);
  if (inhabited_[mapping_.classes[index].representative]) return false;
  note_inhabited(index);
  return true;
}

bool FactSources::concludes_only_asserted(const Rule& rule, const Atom& atom) const {
  const auto property = properties_.find(atom.predicate);
  return property != properties_.end() && rule.head.predicate == member_of_class &&
         !rule.head.object.variable && atom.subject == rule.head.subject &&
         all_subjects_assert(mapping_.properties[property->second], rule.head.object.ids.front());
}

bool FactSources::may_apply(const Rule& rule) const {
  const auto may_have_members = [&](ResourceId id) { return id < 0 || inhabited_[classes_.at(id)]; };
  return std::ranges::all_of(rule.body, [&](const Atom& atom) {
    return atom.predicate != member_of_class || atom.object.variable ||
           std::ranges::any_of(atom.object.ids, may_have_members);
  });
}

bool FactSources::may_be_inferred(const Atom& atom) const {
  return inferred_.contains({atom.predicate, atom.of_literals}) ||
         (mapping_.has_same_as && !properties_.contains(atom.predicate));
}

bool FactSources::is_other(ResourceId predicate) const {
  return predicate != member_of_class && predicate != mapping_.type_id && predicate != mapping_.same_as_id &&
         !properties_.contains(predicate);
}

bool FactSources::is_below(ResourceId narrower, ResourceId wider) const {
  return narrower == wider ||
         (narrower > 0 && wider > 0 && mapping_.is_subclass(classes_.at(narrower), classes_.at(wider)));
}

bool FactSources::asserts(const TypeSet& type_set, ResourceId class_id) const {
  return std::ranges::any_of(
      type_set.asserted, [&](ClassIndex index) { return is_below(mapping_.classes[index].id, class_id); });
}

bool FactSources::matches(const Atom& atom, ResourceId predicate, bool is_literal,
                          ResourceId class_id) const {
  if (atom.of_literals != is_literal) return false;
  if (atom.predicate == other_predicates) return is_other(predicate);
  if (atom.predicate != predicate) return false;
  return predicate != member_of_class || atom.object.variable ||
         std::ranges::any_of(atom.object.ids, [&](ResourceId wider) { return is_below(class_id, wider); });
}

FactSource FactSources::listed(const Sql& table, const Atom& atom, const Sql& object_key) const {
  FactSource source = given_source(table, atom);
  source.has_any_predicate = true;
  source.conditions.push_back(
      atom.predicate == other_predicates
          ? mapping_.sql("r.predicate NOT IN ({member_of_class}, {type_id}, {same_as_id}) AND r.predicate "
                         "NOT IN (SELECT id FROM {schema}.roost_property)",
                         arg<"member_of_class">(member_of_class), arg<"type_id">(mapping_.type_id),
                         arg<"same_as_id">(mapping_.same_as_id))
          : format_sql("r.predicate = {}", atom.predicate));
  source.conditions.emplace_back(atom.of_literals ? Sql("r.lexical IS NOT NULL") : "r.object IS NOT NULL");
  if (atom.of_literals) {
    if (const Sql key = key_of(atom, object_key); !key.empty())
      source.conditions.push_back(same_prefix_sql("r.lexical", key));
  }
  if (atom.predicate == member_of_class && !atom.object.variable) {
    std::set<ResourceId> below(atom.object.ids.begin(), atom.object.ids.end());
    for (const MappedClass& mapped : mapping_.classes) {
      if (inhabited_[mapped.representative] && matches(atom, member_of_class, false, mapped.id))
        below.insert(mapped.id);
    }
    source.conditions.push_back(format_sql("r.object IN ({})", joined(below, ", ")));
  }
  return source;
}

std::vector<FactSource> FactSources::asserted(const Atom& atom, const Hints& hints) const {
  std::vector<FactSource> sources;
  bool in_overflow = atom.predicate != mapping_.type_id || mapping_.types_in_overflow;
  if (atom.predicate == member_of_class) {
    add_members(atom, hints, sources);
    in_overflow = false;
  } else if (const auto known = properties_.find(atom.predicate); known != properties_.end()) {
    const MappedProperty& property = mapping_.properties[known->second];
    const bool needless = all_subjects_assert(property, hints.unless_class);
    if (!needless) add_values(atom, known->second, hints, sources);
    in_overflow = property.in_overflow && !needless;
  }
  if (in_overflow) {
    sources.push_back(listed(mapping_.qualified("overflow"), atom, hints.object_key));
    sources.back().conditions.emplace_back("r.graph IS NULL");
  }
  return sources;
}

FactSource FactSources::inferred(const Atom& atom, const Sql& object_key) const {
  FactSource source = listed(mapping_.qualified("roost_inferred"), atom, object_key);
  source.is_asserted = false;
  return source;
}

std::vector<FactSource> FactSources::stored(const Atom& atom, const Hints& hints) const {
  std::vector<FactSource> sources = asserted(atom, hints);
  if (may_be_inferred(atom)) sources.push_back(inferred(atom, hints.object_key));
  return sources;
}

// The loader deduces the domain for every subject, so the type sets tell whether one lacks the assertion.
bool FactSources::all_subjects_assert(const MappedProperty& property,
                                      std::optional<ResourceId> class_id) const {
  const auto implies = [&](ClassIndex index) { return is_below(mapping_.classes[index].id, *class_id); };
  return class_id && std::ranges::any_of(property.declared.deduced, implies) &&
         std::ranges::none_of(mapping_.type_sets, [&](const TypeSet& type_set) {
           return std::ranges::any_of(type_set.deduced, implies) && !asserts(type_set, *class_id);
         });
}

std::vector<bool> FactSources::tables_lacking(std::optional<ResourceId> class_id) const {
  std::vector<bool> lacking(mapping_.tables.size());
  for (const TypeSet& type_set : mapping_.type_sets) {
    if (!class_id || !asserts(type_set, *class_id))
      lacking[type_set.table] = mapping_.tables[type_set.table].populated;
  }
  return lacking;
}

void FactSources::add_members(const Atom& atom, const Hints& hints, std::vector<FactSource>& sources) const {
  const Sql predicate = format_sql("{}::bigint", member_of_class);
  if (atom.object.variable) {
    sources.push_back({asserted_classes_sql(mapping_),
                       {format_sql("c.number <> {}", thing_class)},
                       "r.id",
                       predicate,
                       {"c.id"}});
    return;
  }
  std::map<TableIndex, std::vector<TypeSetId>> by_table;
  for (TypeSetId id = 0; id < mapping_.type_sets.size(); ++id) {
    const TypeSet& type_set = mapping_.type_sets[id];
    const auto is_asserted = [&](ResourceId class_id) { return asserts(type_set, class_id); };
    if (mapping_.tables[type_set.table].populated && std::ranges::any_of(atom.object.ids, is_asserted) &&
        !(hints.unless_class && is_asserted(*hints.unless_class)))
      by_table[type_set.table].push_back(id);
  }
  for (const auto& [table, type_sets] : by_table) {
    sources.push_back({own_rows_sql(mapping_, table) + " r",
                       {format_sql("r.type_set IN ({})", joined(type_sets, ", "))},
                       "r.id",
                       predicate,
                       constant_parts(atom.object)});
  }
}

void FactSources::add_values(const Atom& atom, PropertyIndex index, const Hints& hints,
                             std::vector<FactSource>& sources) const {
  const MappedProperty& property = mapping_.properties[index];
  if (!property.has_place() || atom.of_literals == (property.type == ValueType::resource)) return;
  const Sql key = key_of(atom, hints.object_key);
  const std::vector<bool> wanted = tables_lacking(hints.unless_class);
  for (const TableScan& scan : scans_of_property(mapping_, index)) {
    if (!scan.class_table || wanted[*scan.class_table]) sources.push_back(column_source(atom, scan, key));
  }
}

FactSource FactSources::column_source(const Atom& atom, const TableScan& scan, const Sql& object_key) const {
  const MappedProperty& property = *scan.values.front().property;
  const ValueColumns& columns = scan.values.front().columns;
  FactSource source{scan.from,
                    {value_columns(property, "r").value + " IS NOT NULL"},
                    "r.id",
                    format_sql("{}::bigint", property.id)};

  // Conditions that follow from the key, and that an index can serve.
  Sql key = property.type == ValueType::resource || property.type == ValueType::text ? object_key : "";
  if (property.type == ValueType::bigint && !object_key.empty()) {
    key = mapping_.sql("{schema}.roost_fit({schema}.roost_literal({}, {}, NULL), 'bigint')::bigint",
                       object_key, Literal(xsd::integer));
  }
  if (!key.empty() && (atom.of_literals || property.several_in_row()))
    source.conditions.push_back(may_hold_sql(mapping_, property, "r", key));
  if (property.several_in_row()) source.conditions.push_back(columns.value + " IS NOT NULL");

  source.object = {columns.value};
  if (atom.of_literals) {
    source.object = {lexical_sql(property, columns), or_empty(datatype_sql(property, columns)),
                     or_empty(language_sql(columns))};
  }
  require_constants(source, atom);
  return source;
}

}  // namespace roost

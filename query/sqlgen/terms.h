// The SQL that makes, converts and compares RDF terms in one store.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mapper/mapping.h"
#include "mapper/storage/value_sql.h"
#include "query/plan/store_layout.h"
#include "query/sqlgen/constants.h"
#include "query/terms/sql_term.h"

namespace roost::sparql {

// Makes SqlTerms, converts between their forms and compares them, with the tables and functions of a store.
class Terms {
 public:
  Terms(const Mapping& mapping, bool c_locale, ConstantStyle style = {}, plan::Shortcuts shortcuts = {})
      : mapping_(mapping),
        map_(mapping.qualified("map")),
        c_locale_(c_locale),
        shortcuts_(shortcuts),
        constants_(std::move(style)) {}

  // They gather as SQL is written.
  QueryConstants& constants() const { return constants_; }

  // A literal constant that is only compared, whose value may therefore be a parameter. Others stay as they
  // are.
  SqlTerm compared(SqlTerm term, bool is_bound) const;

  // The text, to be compared or sorted by code point.
  Sql collated(const Sql& text) const { return c_locale_ ? text : text + " COLLATE \"C\""; }

  const plan::Shortcuts& shortcuts() const { return shortcuts_; }

  // A call of roost_`name` from sql/sparql/, or of the extension's form of it.
  Sql call(std::string_view name, const std::vector<Sql>& arguments) const;
  // Term text as a roost_value.
  Sql parsed(const Sql& text) const;
  // Whether the store has the functions that came after format 1.
  bool has_new_functions() const { return !mapping_.is_format_1; }
  // Throws if it has not. `feature` is what needs them.
  void require_new_functions(std::string_view feature) const;

  SqlTerm constant(const Term& term) const;
  // A value that is known to be there.
  SqlTerm stored(const MappedProperty& property, const ValueColumns& columns) const;

  // Term text.
  Sql text(const SqlTerm& term) const;
  // The same for a literal, and for a resource the same or NULL, which spares a look-up.
  Sql literal_text(const SqlTerm& term) const {
    return term.is(SqlTerm::Form::mixed) ? term.text : text(term);
  }
  // NULL for a literal and for a resource that is not in `map`.
  Sql id(const SqlTerm& term) const;
  // A condition that `id` is that of one of the IRIs.
  Sql id_among(const Sql& id, const std::vector<std::string>& iris) const;
  // One value that is equal exactly for the same terms of this form.
  Sql key(const SqlTerm& term) const;

  // True if both are bound to the same term, and otherwise false or NULL. An index can serve it.
  Sql same(const SqlTerm& left, const SqlTerm& right) const;
  // NULL exactly if one is unbound.
  Sql same_or_error(const SqlTerm& left, const SqlTerm& right) const;
  // True also if one is unbound.
  Sql compatible(const SqlTerm& left, const SqlTerm& right) const;

  // Gives all of them the same form and the same parts, as narrow as it can. The result describes any one
  // of them; the SQL of its parts is that of the first.
  SqlTerm unify(std::vector<SqlTerm>& terms) const;
  SqlTerm as_mixed(const SqlTerm& term) const;
  SqlTerm as_text(const SqlTerm& term) const;

  // The first that is bound.
  SqlTerm first_bound(std::vector<SqlTerm> terms) const;

 private:
  SqlTerm stored_as_text(const MappedProperty& property, const ValueColumns& columns) const;
  Sql uri_lookup(const Sql& id) const;
  Sql same_literals(const SqlTerm& left, const SqlTerm& right) const;
  Sql same_as_mixed(const SqlTerm& mixed, const SqlTerm& other) const;
  SqlTerm conformed(const SqlTerm& term, const SqlTerm& shape) const;

  const Mapping& mapping_;
  Sql map_;
  bool c_locale_;
  plan::Shortcuts shortcuts_;
  mutable QueryConstants constants_;
};

}  // namespace roost::sparql

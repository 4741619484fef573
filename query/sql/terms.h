#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mapper/mapping.h"
#include "mapper/values/value_sql.h"
#include "query/terms/sql_term.h"

namespace roost::sparql {

// Makes SqlTerms, converts between their forms and compares them, with the tables and functions of a store.
class Terms {
 public:
  Terms(const Mapping& mapping, bool c_locale)
      : mapping_(mapping), map_(mapping.qualified("map")), c_locale_(c_locale) {}

  // The text, to be compared or sorted by code point.
  std::string collated(const std::string& text) const { return c_locale_ ? text : text + " COLLATE \"C\""; }

  // A call of roost_`name` from sql/sparql/.
  std::string call(std::string_view name, const std::vector<std::string>& arguments) const;

  SqlTerm constant(const Term& term) const;
  // A value that is known to be there.
  SqlTerm stored(const MappedProperty& property, const ValueColumns& columns) const;

  // Term text.
  std::string text(const SqlTerm& term) const;
  // The same for a literal, and for a resource the same or NULL, which spares a look-up.
  std::string literal_text(const SqlTerm& term) const {
    return term.is(SqlTerm::Form::mixed) ? term.text : text(term);
  }
  // NULL for a literal and for a resource that is not in `map`.
  std::string id(const SqlTerm& term) const;
  // A condition that `id` is that of one of the IRIs.
  std::string id_among(const std::string& id, const std::vector<std::string>& iris) const;
  // One value that is equal exactly for the same terms of this form.
  std::string key(const SqlTerm& term) const;

  // True if both are bound to the same term, and otherwise false or NULL. An index can serve it.
  std::string same(const SqlTerm& left, const SqlTerm& right) const;
  // NULL exactly if one is unbound.
  std::string same_or_error(const SqlTerm& left, const SqlTerm& right) const;
  // True also if one is unbound.
  std::string compatible(const SqlTerm& left, const SqlTerm& right) const;

  // Gives all of them the same form and the same parts, as narrow as it can. The result describes any one
  // of them; the SQL of its parts is that of the first.
  SqlTerm unify(std::vector<SqlTerm>& terms) const;
  SqlTerm as_mixed(const SqlTerm& term) const;
  SqlTerm as_text(const SqlTerm& term) const;

  // The first that is bound.
  SqlTerm first_bound(std::vector<SqlTerm> terms) const;

 private:
  SqlTerm stored_as_text(const MappedProperty& property, const ValueColumns& columns) const;
  std::string uri_lookup(const std::string& id) const;
  std::string same_literals(const SqlTerm& left, const SqlTerm& right) const;
  std::string same_as_mixed(const SqlTerm& mixed, const SqlTerm& other) const;
  SqlTerm conformed(const SqlTerm& term, const SqlTerm& shape) const;

  const Mapping& mapping_;
  std::string map_;
  bool c_locale_;
};

}  // namespace roost::sparql

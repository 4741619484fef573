// SQL expressions that turn stored values back into the parts of RDF terms, and that find them.
#pragma once

#include <functional>
#include <optional>

#include "core/rdf/term.h"
#include "mapper/mapping.h"

namespace roost {

Sql type_sql(ValueType type);

// The indexed prefix of a long text: of `overflow.lexical`, and of properties with `long_text`.
Sql text_prefix_sql(const Sql& text);
Sql same_prefix_sql(const Sql& left, const Sql& right);

// Expressions for one value. Each of the last three is empty unless the property's values differ in it.
// Read them with the functions below.
struct ValueColumns {
  Sql value;
  Sql language;
  Sql lexical;
  Sql datatype;
};

bool datatype_varies(const MappedProperty& property);

// The columns of the property in the class table or side table called `alias`.
ValueColumns value_columns(const MappedProperty& property, const Sql& alias);

// For a property with several values in a row: a FROM item called `value_alias` with a row for each.
struct RowValues {
  Sql from_item;
  ValueColumns columns;
};
RowValues values_in_row(const MappedProperty& property, const Sql& alias, const Sql& value_alias);

// The lexical form that the value alone gives, whatever the session's settings.
Sql canonical_lexical_sql(ValueType type, const Sql& value);

// The parts of a literal as `overflow` has them: stored text; NULL where Term has an empty string.
Sql lexical_sql(const MappedProperty& property, const ValueColumns& columns);
Sql datatype_sql(const MappedProperty& property, const ValueColumns& columns);
Sql language_sql(const ValueColumns& columns);

// Any value as overflow's object, lexical, datatype and lang.
Sql object_columns_sql(const MappedProperty& property, const ValueColumns& columns);

// The literal as text that PostgreSQL reads as the property's type, if its column can hold it.
std::optional<std::string> column_text(const MappedProperty& property, const TermView& literal);

// May give a parameter in the place of the constant `written`.
using ConstantWriter = std::function<Sql(const std::string& text, ValueType type, const Sql& written)>;

// The literal as a constant of the property's type, if its column can hold it.
std::optional<Sql> literal_constant_sql(const MappedProperty& property, const TermView& literal,
                                        const ConstantWriter& write = {});

// A condition, served by the index, that the value is exactly this literal, if it can be.
std::optional<Sql> literal_match_sql(const MappedProperty& property, const ValueColumns& columns,
                                     const TermView& literal, const ConstantWriter& write = {});

// The same for the row of `overflow` called `alias`.
Sql overflow_literal_match_sql(const Sql& alias, const TermView& literal, const ConstantWriter& write = {});

// A condition, served by the index, that holds for every row `alias` that has `value`, and for few others.
Sql may_hold_sql(const Mapping& mapping, const MappedProperty& property, const Sql& alias, const Sql& value);

// An aggregate: how many values of the property the rows called `alias` hold.
Sql value_count_sql(const MappedProperty& property, const Sql& alias);

}  // namespace roost

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "core/rdf/term.h"
#include "mapper/mapping.h"

// SQL expressions that turn stored values back into the parts of RDF terms, and that find them.
namespace roost {

// A B-tree key holds about 2,700 bytes. A property with a longer value is indexed by prefix.
inline constexpr std::size_t max_indexed_text_bytes = 2000;

// The indexed prefix of a long text: of `overflow.lexical`, and of properties with `long_text`.
std::string text_prefix_sql(std::string_view text);

// Expressions for one value and its companions. Those that the property lacks are empty.
struct ValueColumns {
  std::string value;
  Companions companions;
};

// The columns of the property in the class table or side table called `alias`.
ValueColumns value_columns(const MappedProperty& property, std::string_view alias);

// For an array property: a FROM item called `element_alias` with a row for each value in the row `alias`.
struct UnnestedValues {
  std::string from_item;
  ValueColumns columns;
};
UnnestedValues unnest_values(const MappedProperty& property, std::string_view alias,
                             std::string_view element_alias);

// The lexical form of a value that has no companion, whatever the session's settings.
std::string canonical_lexical_sql(ValueType type, std::string_view value);

// The parts of a literal as `overflow` has them: stored text; NULL where Term has an empty string.
std::string lexical_sql(const MappedProperty& property, const ValueColumns& columns);
std::string datatype_sql(const MappedProperty& property, const ValueColumns& columns);
std::string language_sql(const ValueColumns& columns);

// The literal as a constant of the property's type, if its column can hold it.
std::optional<std::string> literal_constant_sql(const MappedProperty& property, const TermView& literal);

// A condition, served by the index, that the value is exactly this literal, if it can be.
std::optional<std::string> literal_match_sql(const MappedProperty& property, const ValueColumns& columns,
                                             const TermView& literal);

// The same for the row of `overflow` called `alias`.
std::string overflow_literal_match_sql(std::string_view alias, const TermView& literal);

// For an array property: a condition, served by the index, that holds for every row `alias` with `value`.
std::string array_may_contain_sql(const Mapping& mapping, const MappedProperty& property,
                                  std::string_view alias, std::string_view value);

}  // namespace roost

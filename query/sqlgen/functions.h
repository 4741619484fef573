// The SQL of SPARQL's operators and functions.
#pragma once

#include <string>
#include <vector>

#include "query/algebra/expression.h"
#include "query/sqlgen/terms.h"

// Each uses native SQL where the forms of its arguments allow,
// and otherwise sql/sparql/. An error is NULL, and no SQL from here can fail.
namespace roost::sparql {

using Arguments = std::vector<SqlTerm>;

// A filter keeps a row only if its condition is true. Where nothing negates the condition, false may
// therefore be given for an error and an error for false, which lets indexes serve it.
enum class Precision : std::uint8_t { exact, truth_only };

// comparisons.cpp
Sql comparison_sql(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right,
                   Precision precision);
Sql membership_sql(const Terms& terms, const SqlTerm& value, const Arguments& list, Precision precision);
Sql truth_sql(const Terms& terms, const SqlTerm& term);

// numeric_functions.cpp
SqlTerm arithmetic(const Terms& terms, Function function, const SqlTerm& left, const SqlTerm& right);
SqlTerm unary_arithmetic(const Terms& terms, Function function, const SqlTerm& operand);
// The value as a double precision, after promotion to `type`.
Sql floating_sql(const Terms& terms, const SqlTerm& number, Scalar type);
// For an integer or a decimal: whether its datatype is xsd:decimal, and that datatype or xsd:integer.
Sql is_decimal_sql(const SqlTerm& number);
Sql exact_datatype_sql(const Sql& is_decimal);

// string_functions.cpp
SqlTerm string_function(const Terms& terms, Function function, const Arguments& arguments);
SqlTerm normalized_space(const Terms& terms, const SqlTerm& term);
// STR.
SqlTerm string_of(const Terms& terms, const SqlTerm& term);
// The text of a string with no language tag.
Sql plain_string_sql(const Terms& terms, const SqlTerm& term);

// term_functions.cpp
SqlTerm term_function(const Terms& terms, Function function, const Arguments& arguments,
                      const std::string& base);
SqlTerm date_function(const Terms& terms, Function function, const SqlTerm& operand);
SqlTerm adjusted(const Terms& terms, const SqlTerm& moment, const SqlTerm& zone);
// Throws Error if the IRI names no cast.
SqlTerm cast(const Terms& terms, const std::string& iri, const Arguments& arguments);

// xpath_functions.cpp. Both throw Error for a wrong number of arguments.
// The same call of one of SPARQL's own functions, if there is one.
std::optional<Expression> as_built_in(const IriCall& call);
// Absent if the IRI names none of the others.
std::optional<SqlTerm> xpath_function(const Terms& terms, const std::string& iri, const Arguments& arguments);

}  // namespace roost::sparql

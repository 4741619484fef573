#include "query/algebra/functions.h"

#include <algorithm>
#include <array>
#include <limits>

namespace roost::sparql {
namespace {

constexpr std::size_t any_number = std::numeric_limits<std::size_t>::max();

constexpr auto signatures = std::to_array<Signature>({
    {Function::logical_or, "||", 2, any_number},
    {Function::logical_and, "&&", 2, any_number},
    {Function::logical_not, "!", 1, 1},
    {Function::equal, "=", 2, 2},
    {Function::not_equal, "!=", 2, 2},
    {Function::less, "<", 2, 2},
    {Function::greater, ">", 2, 2},
    {Function::less_or_equal, "<=", 2, 2},
    {Function::greater_or_equal, ">=", 2, 2},
    {Function::in, "IN", 1, any_number},
    {Function::not_in, "NOT IN", 1, any_number},
    {Function::add, "+", 2, 2},
    {Function::subtract, "-", 2, 2},
    {Function::multiply, "*", 2, 2},
    {Function::divide, "/", 2, 2},
    {Function::unary_plus, "+", 1, 1},
    {Function::unary_minus, "-", 1, 1},
    {Function::bound, "BOUND", 1, 1},
    {Function::if_then_else, "IF", 3, 3},
    {Function::coalesce, "COALESCE", 0, any_number},
    {Function::same_term, "SAMETERM", 2, 2},
    {Function::is_iri, "ISIRI", 1, 1},
    {Function::is_iri, "ISURI", 1, 1},
    {Function::is_blank, "ISBLANK", 1, 1},
    {Function::is_literal, "ISLITERAL", 1, 1},
    {Function::is_numeric, "ISNUMERIC", 1, 1},
    {Function::str, "STR", 1, 1},
    {Function::lang, "LANG", 1, 1},
    {Function::datatype, "DATATYPE", 1, 1},
    {Function::iri, "IRI", 1, 1},
    {Function::iri, "URI", 1, 1},
    {Function::bnode, "BNODE", 0, 1},
    {Function::strdt, "STRDT", 2, 2},
    {Function::strlang, "STRLANG", 2, 2},
    {Function::uuid, "UUID", 0, 0},
    {Function::struuid, "STRUUID", 0, 0},
    {Function::strlen, "STRLEN", 1, 1},
    {Function::substr, "SUBSTR", 2, 3},
    {Function::ucase, "UCASE", 1, 1},
    {Function::lcase, "LCASE", 1, 1},
    {Function::strstarts, "STRSTARTS", 2, 2},
    {Function::strends, "STRENDS", 2, 2},
    {Function::contains, "CONTAINS", 2, 2},
    {Function::strbefore, "STRBEFORE", 2, 2},
    {Function::strafter, "STRAFTER", 2, 2},
    {Function::encode_for_uri, "ENCODE_FOR_URI", 1, 1},
    {Function::concat, "CONCAT", 0, any_number},
    {Function::lang_matches, "LANGMATCHES", 2, 2},
    {Function::regex, "REGEX", 2, 3},
    {Function::replace, "REPLACE", 3, 4},
    {Function::abs, "ABS", 1, 1},
    {Function::round, "ROUND", 1, 1},
    {Function::ceil, "CEIL", 1, 1},
    {Function::floor, "FLOOR", 1, 1},
    {Function::rand, "RAND", 0, 0},
    {Function::now, "NOW", 0, 0},
    {Function::year, "YEAR", 1, 1},
    {Function::month, "MONTH", 1, 1},
    {Function::day, "DAY", 1, 1},
    {Function::hours, "HOURS", 1, 1},
    {Function::minutes, "MINUTES", 1, 1},
    {Function::seconds, "SECONDS", 1, 1},
    {Function::timezone, "TIMEZONE", 1, 1},
    {Function::tz, "TZ", 1, 1},
    {Function::adjust, "ADJUST", 2, 2},
    {Function::md5, "MD5", 1, 1},
    {Function::sha1, "SHA1", 1, 1},
    {Function::sha256, "SHA256", 1, 1},
    {Function::sha384, "SHA384", 1, 1},
    {Function::sha512, "SHA512", 1, 1},
});

// In the order of SetFunction.
constexpr auto set_function_names =
    std::to_array<std::string_view>({"COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT"});

}  // namespace

std::string_view name_of(Function function) {
  return std::ranges::find(signatures, function, &Signature::function)->name;
}

std::string_view name_of(SetFunction function) {
  return set_function_names.at(static_cast<std::size_t>(function));
}

const Signature* find_function(std::string_view keyword) {
  const auto* found = std::ranges::find(signatures, keyword, &Signature::name);
  return found == signatures.end() || found->function == Function::in ? nullptr : found;
}

std::optional<SetFunction> find_set_function(std::string_view keyword) {
  const auto* found = std::ranges::find(set_function_names, keyword);
  if (found == set_function_names.end()) return std::nullopt;
  return static_cast<SetFunction>(found - set_function_names.begin());
}

}  // namespace roost::sparql

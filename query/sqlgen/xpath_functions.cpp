// XPath's fn: and math: functions.
#include <fmt/core.h>

#include <map>
#include <set>

#include "core/error.h"
#include "query/algebra/functions.h"
#include "query/sqlgen/functions.h"

namespace roost::sparql {
namespace {

constexpr std::string_view fn_namespace = "http://www.w3.org/2005/xpath-functions#";
constexpr std::string_view math_namespace = "http://www.w3.org/2005/xpath-functions/math#";

std::string_view name_within(std::string_view space, std::string_view iri) {
  return iri.starts_with(space) ? iri.substr(space.size()) : "";
}

void require_arguments(const std::string& iri, std::size_t given, std::size_t least, std::size_t most) {
  if (given < least || given > most)
    throw Error(
        fmt::format("the function <{}> cannot take {} argument{}", iri, given, given == 1 ? "" : "s"));
}

const Signature* built_in_for(std::string_view name) {
  // clang-format off
  static const std::map<std::string_view, std::string_view> keywords = {
      {"abs", "ABS"}, {"ceiling", "CEIL"}, {"floor", "FLOOR"}, {"round", "ROUND"}, {"not", "!"}, {"boolean", "!"},
      {"string", "STR"}, {"string-length", "STRLEN"}, {"substring", "SUBSTR"}, {"upper-case", "UCASE"},
      {"lower-case", "LCASE"}, {"contains", "CONTAINS"}, {"starts-with", "STRSTARTS"}, {"ends-with", "STRENDS"},
      {"substring-before", "STRBEFORE"}, {"substring-after", "STRAFTER"}, {"concat", "CONCAT"},
      {"matches", "REGEX"}, {"replace", "REPLACE"}, {"encode-for-uri", "ENCODE_FOR_URI"},
      {"year-from-dateTime", "YEAR"}, {"year-from-date", "YEAR"}, {"month-from-dateTime", "MONTH"},
      {"month-from-date", "MONTH"}, {"day-from-dateTime", "DAY"}, {"day-from-date", "DAY"},
      {"hours-from-dateTime", "HOURS"}, {"hours-from-time", "HOURS"}, {"minutes-from-dateTime", "MINUTES"},
      {"minutes-from-time", "MINUTES"}, {"seconds-from-dateTime", "SECONDS"}, {"seconds-from-time", "SECONDS"},
      {"timezone-from-dateTime", "TIMEZONE"}, {"timezone-from-date", "TIMEZONE"}, {"timezone-from-time", "TIMEZONE"},
      {"adjust-dateTime-to-timezone", "ADJUST"}, {"adjust-date-to-timezone", "ADJUST"},
      {"adjust-time-to-timezone", "ADJUST"}, {"current-dateTime", "NOW"}};
  // clang-format on
  const auto found = keywords.find(name);
  return found != keywords.end() ? find_function(found->second) : nullptr;
}

std::optional<SqlTerm> math_function(const Terms& terms, const std::string& iri, const Arguments& arguments) {
  static const std::set<std::string_view> unary = {"exp", "exp10", "log",  "log10", "sqrt", "sin",
                                                   "cos", "tan",   "asin", "acos",  "atan"};
  const std::string_view name = name_within(math_namespace, iri);
  if (!unary.contains(name) && name != "pi" && name != "pow" && name != "atan2") return std::nullopt;
  const std::size_t count = name == "pi" ? 0 : unary.contains(name) ? 1 : 2;
  require_arguments(iri, arguments.size(), count, count);
  terms.require_new_functions("a math: function");
  std::vector<Sql> numbers;
  numbers.reserve(count);
  for (const SqlTerm& argument : arguments) numbers.push_back(floating_sql(terms, argument, Scalar::real));
  Sql value = "pi()";
  if (name == "exp10") {
    value = terms.call("power", {"10", numbers.front()});
  } else if (count == 1) {
    value = terms.call("math", {Literal(name), numbers.front()});
  } else if (count == 2) {
    value = name == "pow" ? terms.call("power", numbers) : "atan2(" + joined(numbers, ", ") + ")";
  }
  return literal_term(Scalar::real, value, count > 0);
}

}  // namespace

std::optional<Expression> as_built_in(const IriCall& call) {
  const std::string_view name = name_within(fn_namespace, call.iri);
  const Signature* signature = built_in_for(name);
  if (signature == nullptr) return std::nullopt;
  require_arguments(call.iri, call.arguments.size(), signature->min_arguments, signature->max_arguments);
  Call built_in{signature->function, call.arguments};
  if (name == "boolean") return Expression{Call{Function::logical_not, {{std::move(built_in)}}}};
  for (Expression& argument : built_in.arguments) {
    if (name == "concat") argument = {Call{Function::str, {argument}}};
  }
  return Expression{std::move(built_in)};
}

std::optional<SqlTerm> xpath_function(const Terms& terms, const std::string& iri,
                                      const Arguments& arguments) {
  static const std::set<std::string_view> fields = {"years", "months", "days", "hours", "minutes", "seconds"};
  const std::string_view name = name_within(fn_namespace, iri);
  const std::string_view field = name.substr(0, name.find("-from-duration"));
  const bool is_of_duration = name.ends_with("-from-duration") && fields.contains(field);
  if (!is_of_duration && name != "normalize-space") return math_function(terms, iri, arguments);
  require_arguments(iri, arguments.size(), 1, 1);
  terms.require_new_functions("fn:" + std::string(name));
  if (!is_of_duration) return normalized_space(terms, arguments.front());
  return literal_term(field == "seconds" ? Scalar::decimal : Scalar::integer,
                      terms.call("duration_field", {Literal(field), terms.literal_text(arguments.front())}),
                      true);
}

}  // namespace roost::sparql

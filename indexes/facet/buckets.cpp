#include "indexes/facet/buckets.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "core/rdf/vocabulary.h"
#include "query/algebra/traversal.h"
#include "query/syntax/parser.h"

namespace roost::sparql {
namespace {

bool is_positive_decimal(const std::string& text) {
  return text.size() < 40 && text.find_first_not_of("0123456789.") == std::string::npos &&
         text.find_first_of("123456789") != std::string::npos && std::ranges::count(text, '.') < 2 &&
         !text.ends_with('.');
}

std::string date_bucket(int further_fields, std::string_view datatype) {
  return fmt::format(
      "IF(DATATYPE(?member) IN (xsd:date, xsd:dateTime) && REGEX(STR(?member), "
      "'^-?[0-9]+-[0-9]{{2}}-[0-9]{{2}}'), "
      "STRDT(REPLACE(STR(?member), '^(-?[0-9]+(-[0-9]{{2}}){{{}}}).*$', '$1'), xsd:{}), ?member)",
      further_fields, datatype);
}

std::string bucket_text(const std::string& width) {
  if (width == "year") return date_bucket(0, "gYear");
  if (width == "month") return date_bucket(1, "gYearMonth");
  if (width == "day") return date_bucket(2, "date");
  if (!is_positive_decimal(width))
    throw UsageError(
        fmt::format("the width of a bucket is a positive number, year, month or day, not '{}'", width));
  return fmt::format("IF(isNumeric(?member), xsd:{0}(FLOOR(xsd:decimal(?member) / {1}) * {1}), ?member)",
                     width.find('.') == std::string::npos ? "integer" : "decimal", width);
}

}  // namespace

Expression bucket_of(const std::string& width) {
  const Query query =
      parse_query(fmt::format("SELECT (COALESCE({}, ?member) AS ?bucket) {{}}", bucket_text(width)),
                  {.prefixes = {{"xsd", std::string(xsd::ns)}}});
  return *expressions_of(*inputs_of(*query.pattern).front()).front();
}

}  // namespace roost::sparql

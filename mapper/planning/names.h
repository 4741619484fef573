// SQL names for classes and properties.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "mapper/mapping.h"

namespace roost {

// The part of an IRI before and after its last '#', '/' or ':'.
std::string_view namespace_of(std::string_view iri);
std::string_view local_name_of(std::string_view iri);

// "HTTPStatus-code" becomes "http_status_code". Letters outside ASCII stay, in lower case.
std::string snake_case(std::string_view name);

// Eight hexadecimal digits.
std::string name_hash(std::string_view name);

// At most 63 bytes: a longer name is cut, and ends in a hash of the whole.
std::string fit_identifier(const std::string& name);

// Hands out names that need no quoting and that differ from each other.
class NameScope {
 public:
  // Each starts with the names that Roost, PostgreSQL and the mapping already use.
  static NameScope of_tables(const Mapping& mapping);
  static NameScope of_columns(const Mapping& mapping);

  // Claims `wanted` if it is free. A keyword or a name of Roost's own gets a trailing underscore.
  std::optional<std::string> try_claim(std::string wanted);

  // Claims the first free one of `wanted`, `alternative`, and `wanted` with a number.
  std::string claim(const std::string& wanted, const std::string& alternative = {});

 private:
  std::set<std::string> built_in_;
  std::set<std::string> taken_;
};

// Names every class and property that has no name yet. In a clash, the term from the namespace
// with more terms keeps the plain name, and a class wins over a side table.
void assign_names(Mapping& mapping);

}  // namespace roost

#include "mapper/planning/names.h"

#include <fmt/core.h>
#include <xxhash.h>

#include <algorithm>
#include <clocale>
#include <cwctype>
#include <map>

#include "core/io/utf8.h"
#include "core/rdf/vocabulary.h"
#include "core/sql/sql.h"

namespace roost {
namespace {

constexpr std::size_t max_identifier_bytes = 63;

enum class Letter : std::uint8_t { none, lower, upper, digit };

// Null where the C library has no such locale; letters outside ASCII then keep their case.
locale_t unicode_locale() {
  static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return locale;
}

char32_t lower_case(char32_t code) {
  if (code < 0x80) return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
  return unicode_locale() == nullptr ? code : towlower_l(code, unicode_locale());
}

Letter letter_kind(char32_t code) {
  if (code >= '0' && code <= '9') return Letter::digit;
  if (lower_case(code) != code) return Letter::upper;
  if (code < 0x80) return code >= 'a' && code <= 'z' ? Letter::lower : Letter::none;
  return unicode_locale() == nullptr || iswalnum_l(code, unicode_locale()) != 0 ? Letter::lower
                                                                                : Letter::none;
}

struct NameRequest {
  std::string_view iri;
  std::string* name;
};

class Namer {
 public:
  explicit Namer(const Mapping& mapping) : prefixes_(mapping.prefixes) {
    for (const MappedClass& mapped : mapping.classes) ++terms_[namespace_of(mapped.iri)];
    for (const MappedProperty& mapped : mapping.properties) ++terms_[namespace_of(mapped.iri)];
    terms_[rdfs::ns] = 0;  // label and comment are always there, and yield to the ontology's own
  }

  // `suffix` sets a side table apart from the class of the same name.
  void name_all(std::vector<NameRequest> requests, NameScope& scope, std::string_view suffix = {}) {
    std::erase_if(requests, [](const NameRequest& request) { return !request.name->empty(); });
    std::ranges::sort(requests, {}, [&](const NameRequest& request) {
      return std::pair(-terms_[namespace_of(request.iri)], request.iri);
    });
    for (const NameRequest& request : requests) {
      *request.name = scope.try_claim(snake_case(local_name_of(request.iri))).value_or("");
    }
    for (const NameRequest& request : requests) {
      if (!request.name->empty()) continue;
      const std::string plain = snake_case(local_name_of(request.iri));
      *request.name =
          scope.claim(plain, suffix.empty() ? prefixed(request.iri) : plain + std::string(suffix));
    }
  }

 private:
  std::string prefixed(std::string_view iri) const {
    for (const auto& [prefix, expansion] : prefixes_) {
      if (!prefix.empty() && expansion == namespace_of(iri)) {
        return snake_case(prefix + "_" + std::string(local_name_of(iri)));
      }
    }
    return {};
  }

  const Prefixes& prefixes_;
  std::map<std::string_view, int> terms_;
};

}  // namespace

std::string_view namespace_of(std::string_view iri) {
  const std::string_view trimmed = iri.substr(0, iri.find_last_not_of("#/:") + 1);
  return iri.substr(0, trimmed.find_last_of("#/:") + 1);
}

std::string_view local_name_of(std::string_view iri) { return iri.substr(namespace_of(iri).size()); }

std::string snake_case(std::string_view name) {
  std::u32string codes;
  while (!name.empty()) {
    const DecodedCharacter character = decode_utf8(name);
    codes += character.code_point;
    name.remove_prefix(std::max<std::size_t>(character.size, 1));
  }
  std::string snake;
  Letter previous = Letter::none;
  for (std::size_t at = 0; at < codes.size(); ++at) {
    const Letter kind = letter_kind(codes[at]);
    if (kind != Letter::none) {
      const bool lower_follows = at + 1 < codes.size() && letter_kind(codes[at + 1]) == Letter::lower;
      const bool starts_word = kind == Letter::upper && (previous == Letter::lower || lower_follows);
      if (!snake.empty() && (previous == Letter::none || starts_word)) snake += '_';
      append_utf8(snake, lower_case(codes[at]));
    }
    previous = kind;
  }
  return snake.empty() ? "unnamed" : snake;
}

std::string name_hash(std::string_view name) {
  return fmt::format("{:08x}", XXH32(name.data(), name.size(), 0));
}

std::string fit_identifier(const std::string& name) {
  if (name.size() <= max_identifier_bytes) return name;
  const std::string ending = "_" + name_hash(name);
  std::size_t length = max_identifier_bytes - ending.size();
  while ((static_cast<unsigned char>(name[length]) & 0xC0U) == 0x80U) --length;
  return name.substr(0, length) + ending;
}

NameScope NameScope::of_tables(const Mapping& mapping) {
  NameScope scope;
  scope.built_in_ = {"thing", "map", "overflow", "overflow_triples", "triples"};
  for (const MappedClass& mapped : mapping.classes) scope.taken_.insert(mapped.name);
  for (const MappedProperty& mapped : mapping.properties) scope.taken_.insert(mapped.table_name);
  for (const ClassTable& table : mapping.tables) scope.taken_.insert(table.name);
  return scope;
}

NameScope NameScope::of_columns(const Mapping& mapping) {
  NameScope scope;
  scope.built_in_ = {"id", "uri", "type_set", "tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"};
  for (const MappedProperty& mapped : mapping.properties) {
    const Companions& companions = mapped.companions;
    scope.taken_.insert({mapped.column_name, companions.language, companions.lexical, companions.datatype});
  }
  return scope;
}

std::optional<std::string> NameScope::try_claim(std::string wanted) {
  const bool starts_with_digit = wanted.front() >= '0' && wanted.front() <= '9';
  if (starts_with_digit || wanted.starts_with("pg_") || wanted.starts_with("roost_") ||
      wanted.starts_with("entailed_"))
    wanted.insert(0, "_");
  if (built_in_.contains(wanted) || is_reserved_word(wanted)) wanted += '_';
  wanted = fit_identifier(wanted);
  if (!taken_.insert(wanted).second) return std::nullopt;
  return wanted;
}

std::string NameScope::claim(const std::string& wanted, const std::string& alternative) {
  std::optional<std::string> name = try_claim(wanted);
  if (!name && !alternative.empty()) name = try_claim(alternative);
  for (int number = 2; !name; ++number) name = try_claim(fmt::format("{}_{}", wanted, number));
  return *name;
}

void assign_names(Mapping& mapping) {
  std::vector<NameRequest> class_tables;
  std::vector<NameRequest> side_tables;
  std::vector<NameRequest> columns;
  for (MappedClass& mapped : mapping.classes) class_tables.push_back({mapped.iri, &mapped.name});
  for (MappedProperty& mapped : mapping.properties) {
    side_tables.push_back({mapped.iri, &mapped.table_name});
    columns.push_back({mapped.iri, &mapped.column_name});
  }
  NameScope table_scope = NameScope::of_tables(mapping);
  NameScope column_scope = NameScope::of_columns(mapping);
  Namer namer(mapping);
  namer.name_all(std::move(class_tables), table_scope);
  namer.name_all(std::move(side_tables), table_scope, "_values");
  namer.name_all(std::move(columns), column_scope);
}

}  // namespace roost

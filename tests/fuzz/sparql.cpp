// Any text is either refused with a SyntaxError, or gives algebra that can be walked and printed.
#include <cstdint>
#include <cstdlib>

#include "query/algebra/printer.h"
#include "query/algebra/traversal.h"
#include "query/syntax/parser.h"

namespace {

using namespace roost::sparql;

void check_query(const Query& query) {
  if (height_of(*query.pattern) > max_nesting || to_string(query).empty() ||
      in_scope_variables(*query.pattern).size() > mentioned_variables(*query.pattern).size()) {
    std::abort();
  }
}

template <typename Parse>
void allow_refusal(Parse parse) {
  try {
    parse();
  } catch (const SyntaxError& error) {
    if (error.line() == 0 || error.column() == 0) std::abort();
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const ParseOptions options{.prefixes = {{"", "http://e/"}}, .base = "http://e/a/b"};
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  allow_refusal([&] { check_query(parse_query(text, options)); });
  allow_refusal([&] { parse_match_term(text, options); });
  allow_refusal([&] {
    for (const UpdateOperation& operation : parse_update(text, options).operations) {
      if (const auto* modify = std::get_if<Modify>(&operation)) check_query(modify->where);
    }
  });
  return 0;
}

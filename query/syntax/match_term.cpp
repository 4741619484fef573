#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/rdf/iri.h"
#include "core/rdf/vocabulary.h"
#include "query/syntax/parser.h"
#include "query/syntax/term_parser.h"

namespace roost::sparql {
namespace {

// Without "//" or one of these, "name:rest" is far more likely a mistyped prefix than an IRI.
constexpr auto schemes_without_authority = std::to_array<std::string_view>(
    {"urn", "mailto", "tel", "tag", "doi", "geo", "info", "did", "data", "file"});

// An argument ends where the shell ends it, so its local part needs none of SPARQL's escapes.
std::string iri_of_bare_name(std::string_view text, std::size_t colon, const ParseOptions& options) {
  const std::string_view prefix = text.substr(0, colon);
  const std::string_view local = text.substr(colon + 1);
  if (local.starts_with("//")) return std::string(text);
  if (const auto found = options.prefixes.find(prefix); found != options.prefixes.end()) {
    std::string unescaped(local);
    std::erase(unescaped, '\\');
    return found->second + unescaped;
  }
  if (std::ranges::count(schemes_without_authority, prefix) > 0) return std::string(text);
  throw SyntaxError(options.name, text, 0,
                    fmt::format("unknown prefix '{}:'{}; write the full IRI in <angle brackets>", prefix,
                                known_prefixes_note(options.prefixes)));
}

}  // namespace

std::optional<Term> parse_match_term(std::string_view text, const ParseOptions& options) {
  if (text == "*") return std::nullopt;
  if (text == "a") return make_iri(std::string(rdf::type));
  if (text.starts_with("_:") && text.size() > 2) return make_blank(std::string(text.substr(2)));
  if (const std::size_t colon = text.find(':'); colon < text.find_first_of("<\"' ")) {
    std::string iri = iri_of_bare_name(text, colon, options);
    if (!is_valid_iri(iri)) throw SyntaxError(options.name, text, 0, "this is not a valid IRI");
    return make_iri(std::move(iri));
  }
  TokenStream tokens(text, options.name);
  TermParser terms(tokens, options);
  if (!terms.at_iri() && !terms.at_literal()) {
    tokens.fail_expected(
        R"(an IRI, a prefixed name, a literal or '*' (in a shell, quote them: '"some text"', '*'))");
  }
  Term term = terms.at_iri() ? make_iri(terms.iri()) : terms.literal();
  if (!tokens.at(TokenKind::end)) tokens.fail_expected("only one term");
  return term;
}

}  // namespace roost::sparql

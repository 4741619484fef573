#include <algorithm>

#include "mapper/storage/value_sql.h"
#include "query/sqlgen/functions.h"
#include "query/sqlgen/simple_patterns.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

// The term as a string with or without a language tag; NULL if it is something else.
SqlTerm string_argument(const Terms& terms, const SqlTerm& term) {
  if (term.is(Scalar::string)) return term;
  if (term.is(SqlTerm::Form::literal) || !term.may_be(other_literal_kind))
    return literal_term(Scalar::string, "NULL::text", true);
  SqlTerm result = literal_term(Scalar::string, terms.call("string", {term.text}), true);
  result.language = terms.call("language", {term.text});
  return result;
}

SqlTerm with_text(const SqlTerm& string, Sql value, bool nullable) {
  SqlTerm result = literal_term(Scalar::string, std::move(value), nullable);
  result.language = string.language;
  return result;
}

SqlTerm search(const Terms& terms, Function function, const SqlTerm& text, const SqlTerm& sought) {
  Sql part = sought.value;
  if (!sought.language.empty()) {
    part = only_if_sql(
        any_of_sql({sought.language + " IS NULL", sought.language + " = " + language_part_sql(text)}), part);
  }
  const Sql found = terms.shortcuts().extension ? terms.call("contains", {text.value, part})
                                                : format_sql("strpos({}, {}) > 0", text.value, part);
  if (function == Function::contains) return boolean_term(found);
  if (function == Function::strstarts) {
    const Sql starts = format_sql("starts_with({}, {})", text.value, part);
    if (!text.is_long_text || !sought.constant) return literal_term(Scalar::boolean, starts, true);
    // PostgreSQL makes a range of the index from this.
    return boolean_term(all_of_sql(
        {starts, format_sql("starts_with({}, {})", text_prefix_sql(text.value), text_prefix_sql(part))}));
  }
  if (function == Function::strends)
    return literal_term(Scalar::boolean, terms.call("ends_with", {text.value, part}), true);
  SqlTerm result = with_text(
      text, terms.call(function == Function::strbefore ? "before" : "after", {text.value, part}), true);
  if (!result.language.empty()) result.language = only_if_sql(found, result.language);
  return result;
}

std::optional<std::string> constant_string(const Arguments& arguments, std::size_t index) {
  if (index >= arguments.size()) return "";
  const SqlTerm& term = arguments[index];
  return term.constant && term.is(Scalar::string) && term.language.empty()
             ? std::optional(term.constant->value)
             : std::nullopt;
}

SqlTerm regex_test(const Terms& terms, const SqlTerm& text, const Arguments& arguments) {
  const std::optional<std::string> pattern = constant_string(arguments, 1);
  const std::optional<std::string> flags = constant_string(arguments, 2);
  if (const std::optional<SimplePattern> simple =
          pattern && flags && terms.shortcuts().plain_sql ? simple_pattern(*pattern, *flags) : std::nullopt) {
    const SqlTerm sought = terms.constant(make_literal(simple->text));
    return simple->test == Function::equal ? boolean_term(text.value + " = " + sought.value)
                                           : search(terms, simple->test, text, sought);
  }
  const Sql pattern_sql = plain_string_sql(terms, arguments[1]);
  const Sql flags_sql = arguments.size() > 2 ? plain_string_sql(terms, arguments[2]) : "''";
  // PCRE2 and ICU differ on the case of a few letters.
  if (!terms.shortcuts().extension || !flags || flags->find('i') != std::string::npos)
    return literal_term(Scalar::boolean, terms.call("matches", {text.value, pattern_sql, flags_sql}), true);
  return literal_term(
      Scalar::boolean,
      format_sql("roost.sparql_match({}, {})", text.value, terms.call("regex", {pattern_sql, flags_sql})),
      true);
}

SqlTerm concatenation(const Terms& terms, const Arguments& arguments) {
  std::vector<Sql> values;
  std::vector<Sql> languages;
  bool nullable = false;
  for (const SqlTerm& argument : arguments) {
    const SqlTerm string = string_argument(terms, argument);
    values.push_back(string.value);
    languages.push_back(string.language);
    nullable = nullable || string.nullable;
  }
  SqlTerm result = literal_term(
      Scalar::string, values.empty() ? "''::text" : "(" + joined(values, " || ") + "::text)", nullable);
  if (!languages.empty() && std::ranges::count(languages, Sql()) == 0) {
    result.language = only_if_sql(
        format_sql("{} = ALL (ARRAY[{}])", languages.front(), joined(languages, ", ")), languages.front());
  }
  return result;
}

SqlTerm digest(const Terms& terms, Function function, const SqlTerm& argument) {
  const Sql bytes = terms.call("utf8", {plain_string_sql(terms, argument)});
  if (function == Function::md5) return literal_term(Scalar::string, "md5(" + bytes + ")", true);
  if (function == Function::sha1) return literal_term(Scalar::string, terms.call("sha1", {bytes}), true);
  const int bits = function == Function::sha256 ? 256 : function == Function::sha384 ? 384 : 512;
  return literal_term(Scalar::string, format_sql("encode(sha{}({}), 'hex')", bits, bytes), true);
}

}  // namespace

Sql plain_string_sql(const Terms& terms, const SqlTerm& term) {
  if (term.is(Scalar::string))
    return term.language.empty() ? term.value : only_if_sql(term.language + " IS NULL", term.value);
  if (term.is(SqlTerm::Form::literal) || !term.may_be(other_literal_kind)) return "NULL::text";
  return terms.call("plain_string", {term.text});
}

SqlTerm string_of(const Terms& terms, const SqlTerm& term) {
  if (term.is(SqlTerm::Form::unbound)) return term;
  if (term.constant && term.constant->kind != TermKind::blank)
    return terms.constant(make_literal(term.constant->value));
  if (term.is(SqlTerm::Form::literal))
    return literal_term(Scalar::string, lexical_part_sql(term), term.nullable);
  if (term.is_opaque)
    return literal_term(
        Scalar::string,
        term.opaque_lexical.empty() ? terms.call("lexical", {term.text}) : term.opaque_lexical,
        term.nullable);
  return literal_term(Scalar::string, terms.call("str", {terms.text(term)}), true);
}

SqlTerm normalized_space(const Terms& terms, const SqlTerm& term) {
  const SqlTerm text = string_argument(terms, term);
  return with_text(text, terms.call("normalize_space", {text.value}), text.nullable);
}

SqlTerm string_function(const Terms& terms, Function function, const Arguments& arguments) {
  if (function == Function::concat) return concatenation(terms, arguments);
  const SqlTerm text = string_argument(terms, arguments.front());
  const auto plain = [&](std::size_t index) {
    return index < arguments.size() ? plain_string_sql(terms, arguments[index]) : "''";
  };
  switch (function) {
    case Function::strlen:
      return literal_term(Scalar::integer, terms.call("length", {text.value}), text.nullable);
    case Function::substr: {
      std::vector<Sql> values = {text.value};
      for (std::size_t index = 1; index < arguments.size(); ++index)
        values.push_back(floating_sql(terms, arguments[index], Scalar::real));
      return with_text(text, terms.call("substring", values), true);
    }
    case Function::ucase:
      return with_text(text, terms.call("upper", {text.value}), text.nullable);
    case Function::lcase:
      return with_text(text, terms.call("lower", {text.value}), text.nullable);
    case Function::encode_for_uri:
      return literal_term(Scalar::string, terms.call("encode_for_uri", {text.value}), text.nullable);
    case Function::lang_matches:
      return literal_term(Scalar::boolean, terms.call("language_matches", {plain(0), plain(1)}), true);
    case Function::regex:
      return regex_test(terms, text, arguments);
    case Function::replace:
      return with_text(text, terms.call("replace", {text.value, plain(1), plain(2), plain(3)}), true);
    case Function::strstarts:
    case Function::strends:
    case Function::contains:
    case Function::strbefore:
    case Function::strafter:
      return search(terms, function, text, string_argument(terms, arguments.back()));
    default:
      return digest(terms, function, arguments.front());
  }
}

}  // namespace roost::sparql

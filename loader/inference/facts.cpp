#include "loader/inference/facts.h"

#include "core/sql/array_text.h"

namespace roost {

Sql given_facts_sql(bool of_literals) {
  return of_literals ? Sql("(SELECT s AS subject, p AS predicate, NULL::bigint AS object, x AS lexical, "
                           "nullif(d, '') AS datatype, nullif(l, '') AS lang FROM unnest($1::bigint[], "
                           "$2::bigint[], $3::text[], $4::text[], $5::text[]) u(s, p, x, d, l))")
                     : "(SELECT s AS subject, p AS predicate, o AS object, NULL::text AS lexical, "
                       "NULL::text AS datatype, NULL::text AS lang "
                       "FROM unnest($1::bigint[], $2::bigint[], $3::bigint[]) u(s, p, o))";
}

ResourceId FactCodec::number(std::string lexical, std::string datatype, std::string language) {
  const auto [entry, is_new] = numbers_.try_emplace(
      {std::move(lexical), std::move(datatype), std::move(language)}, std::ssize(literals_));
  if (is_new) literals_.push_back(&entry->first);
  return entry->second;
}

Parameters FactCodec::parameters(std::span<const Fact> facts) const {
  const auto ids = [&](ResourceId Fact::*part) {
    std::vector<ResourceId> column;
    for (const Fact& fact : facts) column.push_back(fact.*part);
    return number_array(column);
  };
  Parameters arrays = {ids(&Fact::subject), ids(&Fact::predicate)};
  if (!facts.front().is_literal) {
    arrays.emplace_back(ids(&Fact::object));
    return arrays;
  }
  for (std::size_t part = 0; part < std::tuple_size_v<Parts>; ++part) {
    std::vector<std::string_view> column;
    for (const Fact& fact : facts) column.push_back((*literals_[fact.object])[part]);
    arrays.emplace_back(text_array(column));
  }
  return arrays;
}

Fact FactCodec::read(const Rows& rows, int row, int& column, bool is_literal) {
  const int first = column;
  column += is_literal ? 5 : 3;
  const auto text = [&](int offset) { return std::string(rows.text(row, first + offset)); };
  return {rows.integer(row, first), rows.integer(row, first + 1),
          is_literal ? number(text(2), text(3), text(4)) : rows.integer(row, first + 2), is_literal};
}

}  // namespace roost

#include "query/sqlgen/joins.h"

namespace roost::sparql {
namespace {

constexpr std::size_t longest_repeated_sql = 300;

// The handier of two terms that are known to be the same.
SqlTerm narrower(const SqlTerm& left, const SqlTerm& right) {
  const auto rank = [](const SqlTerm& term) { return std::pair(term.form, term.uri.empty()); };
  SqlTerm result = rank(right) < rank(left) ? right : left;
  if (left.may_be(right.kinds)) result.kinds = left.kinds & right.kinds;
  return result;
}

// Whether `right` was made from `left`, which reached it as an outer value.
bool is_made_from(const SqlTerm& left, const SqlTerm& right) {
  return !right.nullable && (left == right || (right.is(SqlTerm::Form::resource) && left.id == right.id));
}

}  // namespace

void bind_part(const Generator& generator, Block& block, const VarOrTerm& part, const SqlTerm& term) {
  const Terms& terms = generator.terms;
  if (const Term* constant = std::get_if<Term>(&part))
    return block.require(terms.same(term, terms.constant(*constant)));
  const auto [entry, is_new] = block.bindings.try_emplace(std::get<Variable>(part), term);
  if (is_new) return;
  SqlTerm& earlier = entry->second;
  block.require(terms.compatible(term, earlier));
  earlier = earlier.nullable ? term : narrower(earlier, term);
}

std::vector<Sql> compatibility(const Terms& terms, const Bindings& left, const Bindings& right) {
  std::vector<Sql> conditions;
  for (const auto& [variable, term] : right) {
    const SqlTerm& other = term_of(left, variable);
    if (!is_made_from(other, term)) conditions.push_back(terms.compatible(term, other));
  }
  std::erase(conditions, Sql("true"));
  return conditions;
}

void join_blocks(Generator& generator, Block& left, Block right) {
  const std::vector<Sql> conditions = compatibility(generator.terms, left.bindings, right.bindings);
  const bool has_on_clause = !left.from.empty() && !right.from.empty() && !right.from.back().left_join;
  std::vector<Sql>& place = has_on_clause ? right.from.back().on : left.where;
  place.insert(place.end(), conditions.begin(), conditions.end());
  for (FromItem& item : right.from) left.from.push_back(std::move(item));
  for (Sql& condition : right.where) left.where.push_back(std::move(condition));
  left.lateral = left.lateral || right.lateral;
  left.random_key = {};
  if (left.rank.empty()) left.rank = right.rank;

  for (auto& [variable, term] : right.bindings) {
    SqlTerm& merged = left.bindings[variable];
    if (!merged.nullable && !term.nullable) {
      merged = narrower(merged, term);
    } else if (!term.nullable || merged.is(SqlTerm::Form::unbound)) {
      merged = std::move(term);
    } else if (merged.nullable) {
      merged = shortened(generator, left.from, variable.name, generator.terms.first_bound({merged, term}));
    }
  }
}

Block nested_block(Generator& generator, const Block& block, const plan::VariableSet& needed, const Sql& tail,
                   const Sql& rank) {
  SelectList list(generator.aliases.fresh("sub"));
  Bindings bindings;
  for (const auto& [variable, term] : block.bindings) {
    if (needed.contains(variable)) bindings[variable] = list.add(variable.name, term);
  }
  const Sql place = rank.empty() ? Sql() : list.add_value("place", rank);
  Block result = block.around(block.select(list.columns()) + tail, list.alias());
  result.rank = place;
  result.bindings = std::move(bindings);
  return result;
}

void add_random_key(Generator& generator, Block& block) {
  if (!block.random_key.empty()) return;
  SelectList list(generator.aliases.fresh("salted"));
  Bindings bindings;
  for (const auto& [variable, term] : block.bindings) bindings[variable] = list.add(variable.name, term);
  Sql key = list.add_value("salt", "gen_random_uuid()::text");
  // Materialised, so that a solution keeps its key however often a join reads it.
  block =
      block.around(format_sql("WITH {name} AS MATERIALIZED {rows}\nTABLE {name}", arg<"name">(list.alias()),
                              arg<"rows">(nested_sql(block.select(list.columns())))),
                   list.alias());
  block.bindings = std::move(bindings);
  block.random_key = std::move(key);
}

SqlTerm shortened(Generator& generator, std::vector<FromItem>& from, std::string_view name, SqlTerm term) {
  if (term.constant || sql_size(term) <= longest_repeated_sql) return term;
  SelectList list(generator.aliases.fresh("let"));
  term = list.add(name, std::move(term));
  // OFFSET stops PostgreSQL from copying the expression back into each use.
  from.push_back({format_sql("LATERAL {} AS {}", nested_sql(Block{}.select(list.columns()) + " OFFSET 0"),
                             list.alias())});
  return term;
}

}  // namespace roost::sparql

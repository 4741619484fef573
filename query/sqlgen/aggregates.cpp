#include <algorithm>

#include "core/rdf/vocabulary.h"
#include "mapper/values/stored_text.h"
#include "query/algebra/functions.h"
#include "query/sqlgen/expressions.h"
#include "query/sqlgen/functions.h"
#include "query/sqlgen/joins.h"

// SUM, AVG and GROUP_CONCAT are unbound if one of their values is. The others skip such values.
namespace roost::sparql {
namespace {

class AggregateWriter {
 public:
  // Each solution counts `weight` times, and is concatenated in the order of `rank`. Either may be empty.
  AggregateWriter(Generator& generator, const Aggregate& aggregate, bool may_be_empty, Sql weight, Sql rank)
      : generator_(generator),
        terms_(generator.terms),
        aggregate_(aggregate),
        may_be_empty_(may_be_empty),
        weight_(std::move(weight)),
        rank_(std::move(rank)) {}

  SqlTerm count_solutions(const Bindings& bindings) const {
    std::vector<Sql> keys;
    for (const auto& [variable, term] : bindings) {
      if (!variable.hidden()) keys.push_back(typed_key(term));
    }
    if (keys.empty()) keys.emplace_back("true");
    return literal_term(
        Scalar::integer,
        aggregate_.distinct ? "count(DISTINCT ROW(" + joined(keys, ", ") + "))" : number_of("true"), false);
  }

  // A double's digits are slow to make. Made in a FROM item, they are made once, and before a join repeats
  // them.
  SqlTerm with_digits(SqlTerm value, Block& block) {
    const bool adds = aggregate_.function == SetFunction::sum || aggregate_.function == SetFunction::avg;
    if (!adds || aggregate_.distinct || !value.is_number() || value.is_exact_number() || !value.nullable ||
        !terms_.shortcuts().plain_sql)
      return value;
    const Sql alias = generator_.aliases.fresh("let");
    block.from.push_back(
        {format_sql("LATERAL (SELECT {}::text::numeric AS digits OFFSET 0) AS {}", value.value, alias)});
    value.value = digits_ = alias + ".digits";
    return value;
  }

  SqlTerm write(const SqlTerm& value) const {
    switch (aggregate_.function) {
      case SetFunction::count:
        return literal_term(Scalar::integer, count(value), false);
      case SetFunction::min:
      case SetFunction::max:
      case SetFunction::sample:
        return extreme(value);
      default:
        return aggregate_.distinct ? fold_distinct(value) : fold(value);
    }
  }

 private:
  // A string constant has no type until something gives it one.
  Sql typed_key(const SqlTerm& term) const { return terms_.key(term) + (term.constant ? "::text" : Sql()); }

  Sql count(const SqlTerm& value) const {
    if (aggregate_.distinct) return "count(DISTINCT " + typed_key(value) + ")";
    return number_of(bound_sql(value));
  }

  Sql number_of(const Sql& condition) const {
    const Sql filter = condition == "true" ? Sql() : " FILTER (WHERE " + condition + ")";
    return weight_.empty() ? "count(*)" + filter : format_sql("coalesce(sum({}){}, 0)", weight_, filter);
  }

  Sql total_of(const Sql& number) const {
    return weight_.empty() ? "sum(" + number + ")" : format_sql("sum({}::numeric * {})", number, weight_);
  }

  SqlTerm extreme(SqlTerm value) const {
    if (value.is(SqlTerm::Form::unbound)) return value;
    const bool greatest = aggregate_.function == SetFunction::max;
    const bool any = aggregate_.function == SetFunction::sample;
    if (any) value.uri = {};
    SqlTerm result = value;
    result.constant.reset();
    result.nullable = value.nullable || may_be_empty_;
    const std::vector<TermPart> parts = parts_of(value);
    if (parts.size() == 1 && (any || value.is(SqlTerm::Form::literal))) {
      Sql& part = result.*parts.front().sql;
      Sql function = greatest ? "max" : "min";
      if (value.is(Scalar::boolean)) function = greatest ? Sql("bool_or") : "bool_and";
      part = format_sql("{}({})", function, value.is(Scalar::string) ? terms_.collated(part) : part);
      return result;
    }
    // Equal values are told apart by their text, so that all parts come from one term.
    std::vector<Sql> keys = any ? std::vector<Sql>{} : sort_keys(terms_, value, greatest);
    const bool keeps_parts = value.is(SqlTerm::Form::literal) && value.language.empty() && !value.constant;
    if (keeps_parts) keys.push_back(terms_.collated(terms_.text(value)));
    result = keeps_parts ? with_identity(value) : text_term(terms_.text(value) + "::text", value.kinds, true);
    result.nullable = value.nullable || may_be_empty_;
    for (const TermPart& part : parts_of(result)) {
      const Sql typed = result.*part.sql + (part.sql == &SqlTerm::value || !keeps_parts ? Sql() : "::text");
      result.*part.sql =
          terms_.call("first", {keys.empty() ? typed : typed + " ORDER BY " + joined(keys, ", ")});
    }
    return result;
  }

  // Folds the array of the group's different terms.
  SqlTerm fold_distinct(const SqlTerm& value) const {
    const Sql alias = generator_.aliases.fresh("member");
    const bool native = value_tells_term(value) && !value.constant;
    SqlTerm member = native ? value : text_term(terms_.text(value) + "::text", value.kinds, value.nullable);
    Sql& part = native ? member.value : member.text;
    const bool is_ranked = aggregate_.function == SetFunction::group_concat && !rank_.empty();
    const Sql members =
        is_ranked ? format_sql(
                        "(SELECT term, min(place) FROM unnest(array_agg({} ORDER BY {})) WITH ORDINALITY "
                        "AS listed(term, place) GROUP BY term) AS {}(term, place)",
                        part, rank_, alias)
                  : format_sql("unnest(array_agg(DISTINCT {})) AS {}(term)", part, alias);
    part = alias + ".term";
    SqlTerm result =
        AggregateWriter(generator_, aggregate_, may_be_empty_, {}, is_ranked ? alias + ".place" : Sql())
            .fold(member);
    for (const TermPart& each : parts_of(result))
      result.*each.sql = format_sql("(SELECT {} FROM {})", result.*each.sql, members);
    return result;
  }

  static Sql none_missing(const Sql& value) { return format_sql("count({}) = count(*)", value); }

  SqlTerm fold(const SqlTerm& value) const {
    if (aggregate_.function == SetFunction::group_concat) {
      const SqlTerm text = string_of(terms_, value);
      const Sql part = text.is(SqlTerm::Form::unbound) ? "NULL::text" : text.value;
      const Sql all = format_sql("coalesce(string_agg({}, {}{}), '')", part,
                                 Literal(to_stored_text(aggregate_.separator)),
                                 rank_.empty() ? Sql() : " ORDER BY " + rank_);
      return literal_term(Scalar::string, only_if_sql(text.nullable ? none_missing(part) : "true", all),
                          text.nullable);
    }
    const bool mean = aggregate_.function == SetFunction::avg;
    if (value.is_exact_number()) return fold_exact(value, mean);
    if (value.is(Scalar::real) && !may_be_empty_) return fold_floating(value, mean);
    if (value.is_number() && terms_.shortcuts().plain_sql) {
      SqlTerm result = fold_floating(value, mean);
      if (!may_be_empty_) return result;
      return text_term(
          format_sql("CASE WHEN count(*) = 0 THEN {} ELSE {} END",
                     terms_.call("literal", {"'0'", Literal(xsd::integer), "NULL"}), terms_.text(result)),
          number_kind, true);
    }
    const Sql parsed = terms_.parsed(terms_.literal_text(value));
    return text_term(weight_.empty() ? terms_.call(mean ? "avg" : "sum", {parsed})
                                     : terms_.call(mean ? "avg_times" : "sum_times", {parsed, weight_}),
                     number_kind, true);
  }

  // They are added exactly, so that the order of the rows does not matter.
  SqlTerm fold_floating(const SqlTerm& value, bool mean) const {
    Sql total = total_of(digits_.empty() ? value.value + "::text::numeric" : digits_);
    if (mean) total = terms_.call("quotient", {total, number_of("true")});
    total = terms_.call("double", {total});
    if (value.is(Scalar::single)) total = terms_.call("float", {total});
    return literal_term(value.type, only_if_sql(value.nullable ? none_missing(value.value) : "true", total),
                        value.nullable);
  }

  SqlTerm fold_exact(const SqlTerm& value, bool mean) const {
    Sql total = total_of(value.value);
    if (mean) {
      total = terms_.call("divide", {total, number_of("true")});
    } else if (value.is(Scalar::decimal)) {
      total = "trim_scale(" + total + ")";
    }
    if (may_be_empty_) total = "coalesce(" + total + ", 0)";
    SqlTerm result =
        literal_term(mean ? Scalar::decimal : value.type,
                     only_if_sql(value.nullable ? none_missing(value.value) : "true", total), value.nullable);
    // The sum and the mean of nothing are the integer 0.
    if (!mean && value.is(Scalar::decimal) && !value.datatype.empty()) {
      result.datatype = exact_datatype_sql(format_sql("bool_or({})", is_decimal_sql(value)));
    } else if (result.is(Scalar::decimal) && may_be_empty_) {
      result.datatype = exact_datatype_sql("count(*) > 0");
    }
    return result;
  }

  Generator& generator_;
  const Terms& terms_;
  const Aggregate& aggregate_;
  bool may_be_empty_;
  Sql weight_;
  Sql rank_;
  Sql digits_;
};

Sql weight_of(const plan::Group& group, const Block& block) {
  std::vector<Sql> factors;
  for (const Variable& variable : group.weights) {
    const SqlTerm& term = term_of(block.bindings, variable);
    if (!term.is(SqlTerm::Form::unbound))
      factors.push_back(term.nullable ? "coalesce(" + term.value + ", 1)" : term.value);
  }
  if (factors.size() > 2) factors.front() += "::numeric";  // where a product may outgrow bigint
  return factors.size() > 1 ? "(" + joined(factors, " * ") + ")" : joined(factors, "");
}

// Steps through an index from each value to the next. That pays only while they are few, so the rest are
// read.
Block skip_through_values(Generator& generator, const Block& scan, const Variable& key) {
  constexpr int most_steps = 100;
  SqlTerm term = term_of(scan.bindings, key);
  Sql& value = term.is(SqlTerm::Form::resource) ? term.id : term.value;
  const Sql steps = generator.aliases.fresh("steps");
  const auto after = [&](const Sql& last) {
    Block later = scan;
    later.require(value + " > " + last);
    return later;
  };
  Block rest = after(format_sql("(SELECT value FROM {} WHERE step = {})", steps, most_steps));
  rest.require(format_sql("EXISTS (SELECT FROM {} WHERE step = {})", steps, most_steps));
  const Sql alias = generator.aliases.fresh("different");
  Block result = scan.around(
      format_sql("WITH RECURSIVE {steps}(value, step) AS (\n({first}\nORDER BY 1 LIMIT 1)\nUNION ALL\n"
                 "SELECT next.value, step + 1 FROM {steps}, LATERAL ({next}\nORDER BY 1 LIMIT 1) AS "
                 "next(value) WHERE step < {most}\n)\n"
                 "SELECT value FROM {steps}\nUNION ALL\n{rest}\nGROUP BY 1",
                 arg<"steps">(steps), arg<"first">(scan.select({value, "1"})),
                 arg<"next">(after(steps + ".value").select({value})), arg<"most">(most_steps),
                 arg<"rest">(rest.select({value}))),
      alias);
  value = alias + ".value";
  result.bindings[key] = term;
  return result;
}

// An aggregate belongs to the query whose columns it reads, so one inside a sub-select needs such a column.
SqlTerm as_columns(Generator& generator, Block& block, const SqlTerm& term) {
  SelectList list(generator.aliases.fresh("let"));
  SqlTerm result = list.add("member", term.is(SqlTerm::Form::unbound) ? generator.terms.as_text(term) : term);
  block.from.push_back({format_sql("LATERAL ({}) AS {}", Block{}.select(list.columns()), list.alias())});
  return result;
}

}  // namespace

Block write_group(Generator& generator, const plan::Plan& plan, const Scope& scope) {
  const auto& group = std::get<plan::Group>(plan.node);
  Scope inside = scope;
  inside.wants_rank = std::ranges::any_of(
      group.aggregates, [](const auto& entry) { return entry.second.function == SetFunction::group_concat; });
  Block block = write_plan(generator, plan.inputs.front(), inside);
  if (group.skips) {
    const SqlTerm& key = term_of(block.bindings, group.keys.front());
    if (key.is(SqlTerm::Form::resource) || value_tells_term(key))
      return skip_through_values(generator, block, group.keys.front());
  }
  for (const auto& [variable, aggregate] : group.aggregates) {
    if (aggregate.argument) prepare_block(generator, *aggregate.argument, block);
  }

  SelectList list(generator.aliases.fresh("groups"));
  Bindings bindings;
  for (const Variable& key : group.keys) {
    SqlTerm term = with_identity(term_of(block.bindings, key));
    term.uri = {};  // looking it up for each group is cheaper than carrying it for each row
    bindings[key] = list.add(key.name, std::move(term));
  }
  if (!group.keys.empty() && list.names().empty()) list.add_value("unit", "true");
  // HAVING makes one group even if every aggregate turns out a constant. GROUP BY () would too, but is
  // slower.
  const Sql grouping = group.keys.empty() ? "\nHAVING true" : "\nGROUP BY " + list.positions();

  for (const auto& [variable, aggregate] : group.aggregates) {
    AggregateWriter writer(generator, aggregate, group.keys.empty(), weight_of(group, block), block.rank);
    if (!aggregate.argument) {
      bindings[variable] = list.add("count", writer.count_solutions(block.bindings));
      continue;
    }
    SqlTerm value = write_value(generator, *aggregate.argument, "member", block, scope);
    if (aggregate.distinct && aggregate.function != SetFunction::count)
      value = as_columns(generator, block, value);
    bindings[variable] =
        list.add(name_of(aggregate.function), writer.write(writer.with_digits(std::move(value), block)));
  }
  Block result = block.around(block.select(list.columns()) + grouping, list.alias());
  result.bindings = std::move(bindings);
  return result;
}

}  // namespace roost::sparql

#include <algorithm>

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
  AggregateWriter(Generator& generator, const Aggregate& aggregate, bool may_be_empty)
      : generator_(generator), terms_(generator.terms), aggregate_(aggregate), may_be_empty_(may_be_empty) {}

  SqlTerm count_solutions(const Bindings& bindings) const {
    std::vector<Sql> keys;
    for (const auto& [variable, term] : bindings) {
      if (!variable.hidden()) keys.push_back(typed_key(term));
    }
    if (keys.empty()) keys.emplace_back("true");
    return literal_term(Scalar::integer,
                        aggregate_.distinct ? "count(DISTINCT ROW(" + joined(keys, ", ") + "))" : "count(*)",
                        false);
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
    return value.nullable ? "count(*) FILTER (WHERE " + bound_sql(value) + ")" : "count(*)";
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
    const Sql members = format_sql("unnest(array_agg(DISTINCT {})) AS {}(term)", part, alias);
    part = alias + ".term";
    SqlTerm result = fold(member);
    for (const TermPart& each : parts_of(result))
      result.*each.sql = format_sql("(SELECT {} FROM {})", result.*each.sql, members);
    return result;
  }

  static Sql none_missing(const Sql& value) { return format_sql("count({}) = count(*)", value); }

  SqlTerm fold(const SqlTerm& value) const {
    if (aggregate_.function == SetFunction::group_concat) {
      const SqlTerm text = string_of(terms_, value);
      const Sql part = text.is(SqlTerm::Form::unbound) ? "NULL::text" : text.value;
      const Sql all =
          format_sql("coalesce(string_agg({}, {}), '')", part, Literal(to_stored_text(aggregate_.separator)));
      return literal_term(Scalar::string, only_if_sql(text.nullable ? none_missing(part) : "true", all),
                          text.nullable);
    }
    const bool mean = aggregate_.function == SetFunction::avg;
    if (value.is_exact_number()) return fold_exact(value, mean);
    // Floating-point numbers are added exactly, so that the order of the rows does not matter.
    if (value.is(Scalar::real) && !may_be_empty_) {
      Sql total = format_sql("sum({}::text::numeric)", value.value);
      if (mean) total = terms_.call("quotient", {total, "count(*)"});
      return literal_term(
          Scalar::real,
          only_if_sql(value.nullable ? none_missing(value.value) : "true", terms_.call("double", {total})),
          value.nullable);
    }
    return text_term(terms_.call(mean ? "avg" : "sum", {terms_.call("parse", {terms_.literal_text(value)})}),
                     number_kind, true);
  }

  SqlTerm fold_exact(const SqlTerm& value, bool mean) const {
    Sql total = format_sql("sum({})", value.value);
    if (mean) {
      total = terms_.call("divide", {total, "count(*)"});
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
};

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
  Block block = write_plan(generator, plan.inputs.front(), scope);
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
    const AggregateWriter writer(generator, aggregate, group.keys.empty());
    if (!aggregate.argument) {
      bindings[variable] = list.add("count", writer.count_solutions(block.bindings));
      continue;
    }
    SqlTerm value = write_value(generator, *aggregate.argument, "member", block, scope);
    if (aggregate.distinct && aggregate.function != SetFunction::count)
      value = as_columns(generator, block, value);
    bindings[variable] = list.add(name_of(aggregate.function), writer.write(value));
  }
  Block result = block.around(block.select(list.columns()) + grouping, list.alias());
  result.bindings = std::move(bindings);
  return result;
}

}  // namespace roost::sparql

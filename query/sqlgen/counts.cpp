// Numbers of solutions that a row's columns and classes tell, or roost_count.
#include "core/sql/array_text.h"
#include "mapper/storage/value_sql.h"
#include "query/plan/row_formulas.h"
#include "query/sqlgen/generator.h"
#include "query/sqlgen/joins.h"
#include "query/terms/sql_text.h"

namespace roost::sparql {
namespace {

using plan::RowFormula;

class FormulaWriter {
 public:
  FormulaWriter(const Generator& generator, Sql alias, bool reads_counts)
      : generator_(generator), alias_(std::move(alias)), reads_counts_(reads_counts) {}

  Sql is_positive(const RowFormula& formula) {
    std::vector<Sql> operands;
    operands.reserve(formula.operands.size());
    for (const RowFormula& operand : formula.operands) operands.push_back(is_positive(operand));
    switch (formula.kind) {
      case RowFormula::Kind::match:
        return all_of_sql({matches(formula), formula.class_power > 0 ? has_classes() : "true"});
      case RowFormula::Kind::sum:
        return any_of_sql(operands);
      case RowFormula::Kind::at_least_one:
        return "true";
      case RowFormula::Kind::one_if_none:
        return not_sql(operands.front());
      default:
        return all_of_sql(operands);
    }
  }

  // With `is_known_positive` it need not test that again.
  Sql number(const RowFormula& formula, bool is_known_positive) {
    Sql number;
    if (plan::is_test(formula)) {
      number = "1";
    } else if (formula.kind == RowFormula::Kind::match) {
      number = joined(std::vector(formula.class_power, class_count() + "::bigint"), " * ");
    } else if (formula.kind == RowFormula::Kind::at_least_one) {
      return "greatest(" + this->number(formula.operands.front(), false) + ", 1)";
    } else {
      const bool is_sum = formula.kind == RowFormula::Kind::sum;
      std::vector<Sql> operands;
      operands.reserve(formula.operands.size());
      for (const RowFormula& operand : formula.operands)
        operands.push_back(this->number(operand, is_known_positive && !is_sum));
      return "(" + joined(operands, is_sum ? Sql(" + ") : " * ") + ")";
    }
    const Sql condition = is_known_positive        ? "true"
                          : plan::is_test(formula) ? is_positive(formula)
                                                   : matches(formula);
    return condition == "true" ? number : format_sql("CASE WHEN {} THEN {} ELSE 0 END", condition, number);
  }

 private:
  Sql matches(const RowFormula& match) const {
    if (match.type_sets && match.type_sets->empty()) return "false";
    std::vector<Sql> tests;
    if (match.type_sets)
      tests.push_back(format_sql("{}.type_set IN ({})", alias_, joined(*match.type_sets, ", ")));
    if (reads_counts_ && !match.columns.empty())
      tests.push_back(format_sql("{}.properties @> {}", alias_, Literal(number_array(match.columns))));
    for (std::size_t at = 0; !reads_counts_ && at < match.columns.size(); ++at)
      tests.push_back(value_columns(generator_.mapping.properties[match.columns[at]], alias_).value +
                      " IS NOT NULL");
    return all_of_sql(tests);
  }

  const std::vector<std::size_t>& class_counts() {
    if (class_counts_.empty()) class_counts_ = generator_.layout.class_counts();
    return class_counts_;
  }

  Sql class_count() {
    return format_sql("({}::integer[])[{}.type_set + 1]", Literal(number_array(class_counts())), alias_);
  }

  Sql has_classes() {
    std::vector<TypeSetId> untyped;
    for (TypeSetId id = 0; id < class_counts().size(); ++id) {
      if (class_counts_[id] == 0) untyped.push_back(id);
    }
    return untyped.empty() ? "true" : format_sql("{}.type_set NOT IN ({})", alias_, joined(untyped, ", "));
  }

  const Generator& generator_;
  Sql alias_;
  bool reads_counts_;
  std::vector<std::size_t> class_counts_;
};

// Rows of roost_count may be negative, so only their sum tells whether there is anything.
Sql summed(const Block& counts, const Sql& key, const Sql& number) {
  const Sql total = format_sql("sum({})::bigint", number);
  if (key.empty()) return counts.select({total + " AS n"}) + "\nHAVING " + total + " > 0";
  return counts.select({key, total + " AS n"}) + "\nGROUP BY 1\nHAVING " + total + " > 0";
}

SqlTerm weight_term(const Sql& number) { return literal_term(Scalar::integer, number, false); }

}  // namespace

void apply_factors(Generator& generator, const plan::RowScan& scan, const Sql& alias, Block& block) {
  FormulaWriter writer(generator, alias, false);
  const RowFormula product{RowFormula::Kind::product, scan.factors};
  block.require(writer.is_positive(product));
  if (scan.weight) block.bindings[*scan.weight] = weight_term(writer.number(product, true));
}

Block write_row_counts(Generator& generator, const plan::RowScan& scan, const Sql& alias, Block block) {
  RowFormula product{RowFormula::Kind::product, scan.factors};
  RowFormula& own = product.operands.emplace_back(RowFormula{.type_sets = scan.type_sets});
  for (const plan::RowColumn& column : scan.columns) {
    if (!column.optional) own.columns.push_back(column.property);
  }
  FormulaWriter writer(generator, "c", true);
  Block counts{.from = {{generator.mapping.qualified("roost_count") + " AS c"}},
               .where = {"c.type_set IS NOT NULL"}};
  counts.require(writer.is_positive(product));
  const Sql select = summed(counts, scan.class_variables.empty() ? Sql() : "c.type_set",
                            "c.n * " + writer.number(product, true));
  block.from.push_back({nested_sql(select) + " AS " + alias});
  if (scan.weight) block.bindings[*scan.weight] = weight_term(alias + ".n");
  return block;
}

Block write_scan(Generator& generator, const plan::ValueCounts& counts, const Scope& /*scope*/, Block block) {
  const Mapping& mapping = generator.mapping;
  const Sql alias = generator.aliases.fresh("counted");
  Block values{
      .from = {{mapping.sql(
          "(SELECT unnest(properties) AS property, n FROM {schema}.roost_count{}) AS c",
          std::ranges::any_of(counts.properties,
                              [&](PropertyIndex index) { return mapping.properties[index].in_row(); })
              ? Sql()
              : " WHERE type_set IS NULL")}}};
  values.require(format_sql("c.property = ANY ({})", Literal(number_array(counts.properties))));
  block.from.push_back(
      {nested_sql(summed(values, counts.predicate ? "c.property" : Sql(), "c.n")) + " AS " + alias});
  block.bindings[counts.weight] = weight_term(alias + ".n");
  if (!counts.predicate) return block;
  SqlTerm predicate = resource_term(
      mapping.sql("(SELECT id FROM {schema}.roost_property WHERE number = {}.property)", alias));
  predicate.kinds = iri_kind;
  bind_part(generator, block, *counts.predicate, predicate);
  return block;
}

}  // namespace roost::sparql

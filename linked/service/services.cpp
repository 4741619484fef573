#include "linked/service/services.h"

#include <algorithm>

#include "core/error.h"
#include "mapper/sorted_list.h"
#include "query/algebra/traversal.h"
#include "query/exec/solutions.h"
#include "query/plan/filter_placement.h"

namespace roost::sparql {
namespace {

// With more, the endpoint is asked once, with none.
constexpr std::size_t most_bindings_sent = 20'000;

bool has_service(const Pattern& pattern) {
  return any_pattern(pattern, [](const Pattern& part) { return std::holds_alternative<Service>(part.node); });
}

using Context = std::vector<PatternPtr>;  // what a pattern's solutions will be joined with

PatternPtr joined_patterns(const Context& patterns) {
  return patterns.size() == 1 ? patterns.front()
                              : std::make_shared<const Pattern>(with_inputs(
                                    {Join{patterns}}, [](const PatternPtr& same) { return same; }));
}

bool may_vary(const Pattern& pattern) {
  return any_pattern(pattern, [](const Pattern& part) {
    return std::holds_alternative<Slice>(part.node) || std::holds_alternative<Group>(part.node) ||
           std::ranges::any_of(expressions_of(part),
                               [](const Expression* expression) { return plan::is_random(*expression); });
  });
}

// Only a variable that is bound in every row, and never to a blank node, can be sent.
Values sendable(const Values& bindings) {
  Values result{.rows = decltype(bindings.rows)(bindings.rows.size())};
  for (std::size_t column = 0; column < bindings.variables.size(); ++column) {
    if (std::ranges::any_of(bindings.rows, [&](const auto& row) {
          return !row[column] || row[column]->kind == TermKind::blank;
        }))
      continue;
    result.variables.push_back(bindings.variables[column]);
    for (std::size_t row = 0; row < bindings.rows.size(); ++row)
      result.rows[row].push_back(bindings.rows[row][column]);
  }
  sort_unique(result.rows);
  return result.rows.size() <= most_bindings_sent ? result : Values{};
}

class ServiceResolver {
 public:
  ServiceResolver(Compilation& compilation, const ServiceAccess& access)
      : compilation_(compilation), endpoints_(access, compilation.least_trusted) {}

  PatternPtr resolve(const PatternPtr& pattern, const Context& context) {
    if (!has_service(*pattern)) return pattern;
    if (const auto* service = std::get_if<Service>(&pattern->node))
      return make_pattern(call(*service, context));
    if (const auto* join = std::get_if<Join>(&pattern->node)) return resolve_join(*join, context);
    Pattern copy = *pattern;
    if (auto* optional = std::get_if<LeftJoin>(&copy.node)) {
      optional->left = settled(resolve(optional->left, {}));
      optional->right = resolve(optional->right, {optional->left});
    }
    // Inside GRAPH and EXISTS, a pattern means something else than on its own.
    const std::vector<const Pattern*> inputs = inputs_of(copy);
    const bool was_alone = stands_alone_;
    copy = with_inputs(copy, [&](const PatternPtr& input) {
      stands_alone_ = was_alone && !std::holds_alternative<Graph>(pattern->node) &&
                      std::ranges::count(inputs, input.get()) > 0;
      return resolve(input, {});
    });
    stands_alone_ = was_alone;
    return std::make_shared<const Pattern>(std::move(copy));
  }

 private:
  Values evaluate(PatternPtr pattern, const std::vector<Variable>& variables, bool distinct) {
    Query select = compilation_.query;
    select.form = Select{variables};
    select.pattern = make_pattern(Project{std::move(pattern), variables});
    if (distinct) select.pattern = make_pattern(Distinct{select.pattern});
    return solutions_of(compilation_, std::move(select));
  }

  // It will run twice, and must give the same both times.
  PatternPtr settled(const PatternPtr& pattern) {
    return stands_alone_ && may_vary(*pattern)
               ? make_pattern(evaluate(pattern, in_scope_variables(*pattern), false))
               : pattern;
  }

  PatternPtr resolve_join(const Join& join, Context context) {
    Context operands = join.operands;
    std::stable_partition(operands.begin(), operands.end(),
                          [](const PatternPtr& operand) { return !has_service(*operand); });
    for (PatternPtr& operand : operands) {
      operand = resolve(operand, context);
      if (&operand != &operands.back()) context.push_back(operand = settled(operand));
    }
    return joined_patterns(operands);
  }

  Values call(const Service& service, const Context& context) {
    const auto* chooser = std::get_if<Variable>(&service.endpoint);
    std::vector<Variable> shared;
    const std::vector<Variable> remote = in_scope_variables(*service.input);
    if (stands_alone_ && !context.empty()) shared = in_scope_variables(*joined_patterns(context));
    if (chooser != nullptr && std::erase(shared, *chooser) == 0)
      throw Error("SERVICE ?" + chooser->name + " needs a pattern beside it that binds the variable");
    std::erase_if(shared, [&](const Variable& variable) {
      return variable.hidden() || std::ranges::count(remote, variable) == 0;
    });
    if (chooser != nullptr) return call_each(service, *chooser, shared, joined_patterns(context));
    return endpoints_.ask(
        service, std::get<Term>(service.endpoint),
        shared.empty() ? Values{} : sendable(evaluate(joined_patterns(context), shared, true)));
  }

  Values call_each(const Service& service, const Variable& chooser, const std::vector<Variable>& shared,
                   const PatternPtr& context) {
    std::vector<Variable> wanted = shared;
    wanted.push_back(chooser);
    std::map<Term, Values> by_endpoint;
    for (auto& row : evaluate(context, wanted, true).rows) {
      if (!row.back())
        throw Error("SERVICE ?" + chooser.name +
                    " is unbound in a solution; add FILTER BOUND to the pattern before it");
      by_endpoint.try_emplace(*row.back(), Values{shared})
          .first->second.rows.emplace_back(row.begin(), row.end() - 1);
    }
    Values all{{chooser}};
    for (const auto& [endpoint, bindings] : by_endpoint) {
      Values solutions = endpoints_.ask(service, endpoint, sendable(bindings));
      const auto column = static_cast<std::size_t>(std::ranges::find(solutions.variables, chooser) -
                                                   solutions.variables.begin());
      if (column == solutions.variables.size()) solutions.variables.push_back(chooser);
      all.variables = solutions.variables;
      for (auto& row : solutions.rows) {
        row.resize(all.variables.size());
        if (row[column].value_or(endpoint) != endpoint) continue;
        row[column] = endpoint;
        all.rows.push_back(std::move(row));
      }
    }
    return all;
  }

  Compilation& compilation_;
  Endpoints endpoints_;
  bool stands_alone_ = true;
};

}  // namespace

Pass service_pass(ServiceAccess access) {
  return {"services", Pass::Kind::required, [access = std::move(access)](Compilation& compilation) {
            PatternPtr& pattern = compilation.query.pattern;
            if (compilation.options.for_later || !has_service(*pattern)) return;
            compilation.has_read_data = true;
            pattern = ServiceResolver(compilation, access).resolve(pattern, {});
          }};
}

}  // namespace roost::sparql

#include "query/exec/solutions.h"

#include <fmt/core.h>

#include <random>

#include "query/exec/engine.h"

namespace roost::sparql {
namespace {

struct SolutionKeeper : ResultSink {
  void begin_solutions(const std::vector<std::string>& /*variables*/) override {}
  void solution(Solution cells) override {
    auto& row = values.rows.emplace_back();
    for (const std::optional<TermView>& cell : cells)
      row.push_back(cell ? std::optional(copy_of(*cell)) : std::nullopt);
  }
  void boolean(bool /*answer*/) override {}
  void begin_graph() override {}
  void triple(const TermView& /*subject*/, const TermView& /*predicate*/,
              const TermView& /*object*/) override {}
  void finish() override {}

  Values values;
};

}  // namespace

Values solutions_of(Compilation& outer, Query select) {
  SolutionKeeper keeper;
  keeper.values.variables = std::get<Select>(select.form).variables;
  run(outer.connection(), compile_within(outer, std::move(select)), keeper);
  return std::move(keeper.values);
}

std::string foreign_blank_stem() {
  std::random_device random;
  return fmt::format("r{:08x}{:08x}_", random(), random());
}

}  // namespace roost::sparql

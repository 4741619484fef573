#include <nlohmann/json.hpp>

#include "tests/query/result_readers.h"

namespace roost::testing {

Answer read_json_answer(const std::string& text) {
  const auto document = nlohmann::json::parse(text);
  if (document.contains("boolean")) return {.boolean = document.at("boolean").get<bool>()};
  Answer answer{document.at("head").at("vars").get<std::vector<std::string>>()};
  for (const auto& solution : document.at("results").at("bindings")) {
    answer.rows.emplace_back(answer.variables.size());
    for (const auto& binding : solution.items()) {
      const auto field = [&](const char* name) { return binding.value().value(name, ""); };
      Term term = field("xml:lang").empty() ? make_literal(field("value"), field("datatype"))
                                            : make_tagged_literal(field("value"), field("xml:lang"));
      if (field("type") == "uri") term.kind = TermKind::iri;
      if (field("type") == "bnode") term.kind = TermKind::blank;
      set_cell(answer, binding.key(), term);
    }
  }
  return answer;
}

}  // namespace roost::testing

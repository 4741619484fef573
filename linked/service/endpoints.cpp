#include "linked/service/endpoints.h"

#include <fmt/core.h>

#include "core/interrupt.h"
#include "core/rdf/writer.h"
#include "linked/service/result_reading.h"
#include "query/algebra/traversal.h"

namespace roost::sparql {
namespace {

constexpr std::size_t bindings_in_a_request = 200;

std::string values_clause(const Values& bindings, std::size_t first) {
  if (bindings.variables.empty()) return "";
  std::string text = "VALUES (";
  for (const Variable& variable : bindings.variables) text += " ?" + variable.name;
  text += " ) {\n";
  for (std::size_t row = first; row < std::min(bindings.rows.size(), first + bindings_in_a_request); ++row) {
    text += '(';
    for (const std::optional<Term>& term : bindings.rows[row]) append_ntriples(text += ' ', view_of(*term));
    text += " )\n";
  }
  return text + "}\n";
}

}  // namespace

void Endpoints::ask_once(const Service& service, const Term& endpoint, const std::string& bindings,
                         Values& solutions) {
  const auto listed = access_.urls.find(endpoint.value);
  const bool is_listed = listed != access_.urls.end();
  if (endpoint.kind != TermKind::iri) throw Error("an endpoint is an IRI");
  if (!is_listed && !access_.allows_others)
    throw Error("it may not be called from here; `roost serve` allows an endpoint with --service");
  const bool is_from_data = !is_listed && std::holds_alternative<Variable>(service.endpoint);
  const web::Response response = fetcher_.fetch(
      {is_listed ? listed->second : endpoint.value,
       is_from_data ? least_trusted_ : web::Zone::this_user,
       {"Accept: application/sparql-results+json, application/sparql-results+xml;q=0.9"},
       fmt::format("{}SELECT * WHERE {{\n{}{}\n}}", service.prologue, bindings, service.text)});
  response.require_success();
  least_trusted_ = std::min(least_trusted_, response.zone);
  const std::size_t before = solutions.rows.size();
  read_solutions(response.body, solutions);
  // Virtuoso cuts an answer short with status 200, and tells only in these headers.
  if (response.header("x-sql-state") == "S1TAT" ||
      response.header("x-sparql-maxrows") == std::to_string(solutions.rows.size() - before))
    throw UnavailableError("it has cut its answer short; ask it for less");
}

Values Endpoints::ask(const Service& service, const Term& endpoint, const Values& bindings) {
  Values solutions{in_scope_variables(*service.input)};
  std::erase_if(solutions.variables, [](const Variable& variable) { return variable.hidden(); });
  try {
    for (std::size_t first = 0; first < (bindings.variables.empty() ? 1 : bindings.rows.size());
         first += bindings_in_a_request)
      ask_once(service, endpoint, values_clause(bindings, first), solutions);
  } catch (const Interrupted&) {
    throw;
  } catch (const Error& error) {
    std::string message = "SERVICE ";
    append_ntriples(message, view_of(endpoint));
    message += fmt::format(": {}", error.what());
    if (!service.silent) throw ClassifiedError(kind_of(error), message);
    if (access_.notify) access_.notify(message + " (SILENT, so the query goes on without it)");
    solutions.rows.assign(1, std::vector<std::optional<Term>>(solutions.variables.size()));
  }
  return solutions;
}

}  // namespace roost::sparql

#include "core/pg/statement_queue.h"

#include <libpq-fe.h>

#include <memory>
#include <utility>

namespace roost {
namespace {

// Each keeps its plan in the server's memory.
constexpr std::size_t max_prepared_statements = 1000;

// With more than this, a plan made for the tables as they are now is worth its cost.
constexpr std::size_t max_bytes_for_kept_plan = 16'000;

using OwnedResult = std::unique_ptr<PGresult, decltype(&PQclear)>;

bool has_succeeded(const OwnedResult& result) {
  const ExecStatusType status = PQresultStatus(result.get());
  return status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK;
}

}  // namespace

bool StatementQueue::send(const QueuedStatement& statement, std::vector<Request>& requests) {
  std::vector<const char*> values;
  std::vector<int> lengths;
  std::size_t bytes = 0;
  for (const std::optional<std::string>& parameter : statement.parameters) {
    values.push_back(parameter ? parameter->c_str() : nullptr);
    lengths.push_back(parameter ? static_cast<int>(parameter->size()) : 0);
    bytes += lengths.back();
  }
  const int count = static_cast<int>(values.size());
  const std::vector<int> formats(values.size(), statement.binary ? 1 : 0);
  const std::string& text = statement.sql.text();
  if (!prepares_ || bytes > max_bytes_for_kept_plan) {
    requests.push_back({&statement});
    return PQsendQueryParams(link_, text.c_str(), count, nullptr, values.data(), lengths.data(),
                             formats.data(), 0) == 1;
  }
  const auto [entry, is_new] = names_.try_emplace(text);
  if (is_new) {
    entry->second = "roost_" + std::to_string(++names_made_);
    requests.push_back({&statement, true});
    if (PQsendPrepare(link_, entry->second.c_str(), text.c_str(), 0, nullptr) != 1) return false;
  }
  requests.push_back({&statement});
  return PQsendQueryPrepared(link_, entry->second.c_str(), count, values.data(), lengths.data(),
                             formats.data(), 0) == 1;
}

void StatementQueue::flush(const std::function<void(const pg_result*)>& fail) {
  const std::vector<QueuedStatement> statements = std::exchange(waiting_, {});
  std::vector<Request> requests;
  if (std::exchange(must_forget_, false) || names_.size() > max_prepared_statements) {
    PQclear(PQexec(link_, "DEALLOCATE ALL"));
    names_.clear();
  }
  if (PQenterPipelineMode(link_) != 1) return fail(nullptr);
  for (const QueuedStatement& statement : statements) {
    if (!send(statement, requests)) return fail(nullptr);
  }
  if (PQpipelineSync(link_) != 1) return fail(nullptr);

  std::vector<OwnedResult> results;
  for (const Request& request : requests) {
    results.emplace_back(PQgetResult(link_), PQclear);
    if (results.back()) PQclear(PQgetResult(link_));  // the null that ends each
    if (request.prepares && !has_succeeded(results.back())) names_.erase(request.statement->sql.text());
  }
  PQclear(PQgetResult(link_));  // of the sync
  PQexitPipelineMode(link_);

  for (std::size_t at = 0; at < requests.size(); ++at) {
    if (!has_succeeded(results[at])) return fail(results[at].get());
    const Connection::OnRows& on_rows = requests[at].statement->on_rows;
    if (!requests[at].prepares && on_rows) on_rows(Rows(results[at].release()));
  }
}

}  // namespace roost

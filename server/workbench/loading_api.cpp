#include "server/http/fields.h"
#include "server/requests/guard.h"
#include "server/workbench/json_reply.h"
#include "server/workbench/workbench.h"

namespace roost::server {
namespace {

void start_load(LoadJob& load, http::Exchange& exchange) {
  const http::Parameters parameters(exchange);
  constexpr std::int64_t most_mebibytes = 1 << 20;
  LoadOptions options;
  options.input.base = own_origin(exchange) + "/upload/";
  options.input.merge_graphs = parameters.one("merge") == "true";
  Budget& budget = options.budget;
  budget.memory = parameters.number("memory", 1, most_mebibytes).value_or(budget.memory >> 20U) << 20U;
  budget.cache = parameters.number("cache", 1, most_mebibytes).value_or(budget.cache >> 20U) << 20U;
  budget.flush_percent = parameters.number("flush", 1, 100).value_or(budget.flush_percent);
  std::vector<std::int64_t> files;
  for (const std::string& number : parameters.all("file"))
    files.push_back(std::strtoll(number.c_str(), nullptr, 10));
  if (files.empty()) throw http::Refusal(400, "choose at least one file");
  load.start(std::move(options), files, parameters.one("skip") == "true");
}

}  // namespace

void handle_upload(Site& site, LoadJob& load, http::Exchange& exchange) {
  http::require_method(exchange, "POST");
  require_write_access(exchange, site.settings);
  reply_json(exchange, load.keep({exchange, site.scratch, http::Parameters(exchange).one("name").value_or(""),
                                  site.settings.max_upload}));
}

void handle_load(Site& site, LoadJob& load, http::Exchange& exchange) {
  http::require_method(exchange, "GET, POST");
  require_write_access(exchange, site.settings);
  if (exchange.method() == "POST") start_load(load, exchange);
  const LoadJob::Report report = load.report();
  const LoadSummary& summary = report.summary;
  Json rejects = Json::array();
  for (const auto& [file, statement] : report.rejects)
    rejects.push_back(
        {{"file", file}, {"line", statement.line}, {"reason", statement.reason}, {"text", statement.text}});
  double seconds = 0;
  for (const PhaseTime& phase : report.phases) seconds += phase.seconds;
  reply_json(exchange, {{"state", report.state},
                        {"error", report.error},
                        {"phase", report.progress.phase.name},
                        {"done", report.progress.done},
                        {"total", report.progress.total},
                        {"read", report.progress.statements},
                        {"seconds", seconds},
                        {"added", summary.added},
                        {"duplicates", summary.duplicates()},
                        {"rejected", summary.read.rejected},
                        {"overflow", overflow_json(summary.overflow)},
                        {"warnings", summary.warnings},
                        {"rejects", rejects}});
}

}  // namespace roost::server

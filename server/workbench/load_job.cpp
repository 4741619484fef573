#include "server/workbench/load_job.h"

namespace roost::server {
namespace {

constexpr std::size_t most_waiting_uploads = 100;
constexpr std::size_t most_rejects_kept = 1000;
constexpr std::size_t longest_reject_kept = 2000;

}  // namespace

std::int64_t LoadJob::keep(Upload upload) {
  const std::lock_guard lock(mutex_);
  if (uploads_.size() == most_waiting_uploads) uploads_.erase(uploads_.begin());
  return uploads_.emplace(++uploads_made_, std::move(upload)).first->first;
}

void LoadJob::start(LoadOptions options, const std::vector<std::int64_t>& files, bool skip_bad) {
  const std::lock_guard lock(mutex_);
  if (report_.state == "running") throw http::Refusal(409, "a load is running; wait for it to finish");
  std::vector<Upload> uploads;
  for (const std::int64_t number : files) {
    auto entry = uploads_.extract(number);
    if (!entry)
      throw http::Refusal(400, "a file is no longer on the server, which keeps 100; upload fewer, again");
    options.input.paths.push_back(uploads.emplace_back(std::move(entry.mapped())).file());
  }
  if (skip_bad) {
    options.input.on_reject = [this](const std::filesystem::path& path, RejectedStatement rejected) {
      const std::lock_guard inner(mutex_);
      rejected.text.resize(std::min(rejected.text.size(), longest_reject_kept));
      if (report_.rejects.size() < most_rejects_kept)
        report_.rejects.push_back({path.filename(), std::move(rejected)});
    };
  }

  report_ = {.state = "running"};
  progress_ = std::make_unique<Progress>();
  thread_ = std::jthread(
      [this, options = std::move(options), uploads = std::move(uploads)] { run(options, uploads); });
}

void LoadJob::run(const LoadOptions& options, const std::vector<Upload>& files) {
  LoadSummary summary;
  std::string error;
  try {
    // The files go afterwards, so nothing could resume a load in steps.
    summary = store_.load(options, store::Commits::once, *progress_);
  } catch (const std::exception& problem) {
    error = problem.what();
    for (const Upload& file : files) error = file.without_folder(error);
  }
  const std::lock_guard lock(mutex_);
  report_.state = error.empty() ? "done" : "failed";
  report_.error = std::move(error);
  report_.summary = std::move(summary);
  report_.phases = progress_->phase_times();
}

LoadJob::Report LoadJob::report() const {
  const std::lock_guard lock(mutex_);
  Report report = report_;
  if (progress_) report.progress = progress_->state();
  return report;
}

}  // namespace roost::server

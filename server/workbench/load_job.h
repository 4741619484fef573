// A load that the workbench starts and watches.
#pragma once

#include <memory>
#include <mutex>
#include <thread>

#include "server/requests/upload.h"
#include "store/store.h"

namespace roost::server {

// The workbench's one load at a time, which goes on between requests.
class LoadJob {
 public:
  struct Reject {
    std::string file;
    RejectedStatement statement;
  };

  struct Report {
    std::string state = "idle";  // running, done or failed
    Progress::State progress;
    std::vector<PhaseTime> phases;
    LoadSummary summary;
    std::vector<Reject> rejects;  // the first
    std::string error;
  };

  explicit LoadJob(const store::Store& store) : store_(store) {}

  // Keeps a file for a later start, and returns its number. Those that wait longest make room.
  std::int64_t keep(Upload upload);

  // Throws http::Refusal if one is running, or a file is gone.
  void start(LoadOptions options, const std::vector<std::int64_t>& files, bool skip_bad);

  Report report() const;

 private:
  void run(const LoadOptions& options, const std::vector<Upload>& files);

  const store::Store& store_;
  mutable std::mutex mutex_;
  std::map<std::int64_t, Upload> uploads_;
  std::int64_t uploads_made_ = 0;
  Report report_;
  std::unique_ptr<Progress> progress_;
  std::jthread thread_;
};

}  // namespace roost::server

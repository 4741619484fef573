#include "core/embedded/tuning.h"

#include <fmt/core.h>
#include <sched.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <algorithm>
#include <sstream>

#include "core/embedded/file_handle.h"

namespace roost {
namespace {

// Unlimited groups hold "max" or -1, which are no positive numbers.
void apply_group_limits(Machine& machine, const std::filesystem::path& group) {
  for (const char* file : {"memory.max", "memory.high", "memory.limit_in_bytes"}) {
    std::int64_t limit = 0;
    std::istringstream(content_or_nothing(group / file)) >> limit;
    if (limit > 0) machine.memory_bytes = std::min(machine.memory_bytes, limit);
  }
  std::int64_t quota = 0;
  std::int64_t period = 0;
  std::istringstream(content_or_nothing(group / "cpu.max") + content_or_nothing(group / "cpu.cfs_quota_us") +
                     content_or_nothing(group / "cpu.cfs_period_us")) >>
      quota >> period;
  if (quota > 0 && period > 0) {
    machine.cores = static_cast<int>(std::min<std::int64_t>(machine.cores, (quota + period - 1) / period));
  }
}

}  // namespace

Machine within_control_group(Machine machine, const std::string& membership,
                             const std::filesystem::path& mount) {
  std::istringstream lines(membership);
  for (std::string id, controllers, path;
       std::getline(lines, id, ':') && std::getline(lines, controllers, ':') && std::getline(lines, path);) {
    std::filesystem::path group = mount / controllers;  // version 2 names no controllers
    apply_group_limits(machine, group);
    for (const auto& step : std::filesystem::path(path).relative_path())
      apply_group_limits(machine, group /= step);
  }
  return machine;
}

Machine this_machine() {
  Machine machine{.memory_bytes = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE)};
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) machine.cores = CPU_COUNT(&allowed);
  struct statvfs shared {};
  if (statvfs("/dev/shm", &shared) == 0) {
    machine.shared_memory_bytes = static_cast<std::int64_t>(shared.f_blocks * shared.f_frsize);
  }
  return within_control_group(machine, content_or_nothing("/proc/self/cgroup"), "/sys/fs/cgroup");
}

std::string tuned_settings(const Machine& machine, bool has_lz4) {
  const std::int64_t memory = machine.memory_bytes >> 20;
  const auto megabytes = [](std::int64_t wanted, std::int64_t least, std::int64_t most) {
    return fmt::format("{}MB", std::clamp(wanted, least, most));
  };
  std::string settings = fmt::format("# Tuned for {} MB of memory and {} cores.\n", memory, machine.cores);
  const auto section = [&](std::string_view reason) { settings += fmt::format("\n# {}\n", reason); };
  const auto set = [&](std::string_view name, const auto& value) {
    settings += fmt::format("{} = {}\n", name, value);
  };

  section("The loader and other programs share this machine, and every core may sort or build an index.");
  set("shared_buffers", megabytes(memory / 8, 32, 16384));
  set("min_dynamic_shared_memory", megabytes(memory / 64, 0, 1024));  // parallel joins then reuse their pages
  set("effective_cache_size", megabytes(memory / 2, 64, 1 << 20));
  set("work_mem", megabytes(memory / 32 / machine.cores, 4, 512));
  set("maintenance_work_mem", megabytes(memory / 8 / machine.cores, 16, 2047));
  if (machine.shared_memory_bytes < machine.memory_bytes / 4) {
    section("/dev/shm is too small for parallel hash joins, as it is in most containers.");
    set("dynamic_shared_memory_type", "sysv");
  }

  section("With no replica to feed, COPY into a new table and CREATE INDEX skip the write-ahead log.");
  set("wal_level", "minimal");
  set("max_wal_senders", 0);
  set("wal_buffers", megabytes(memory / 256, 4, 64));
  set("wal_init_zero", "off");
  set("max_wal_size", "16GB");
  set("checkpoint_timeout", "30min");

  section("One statement may touch thousands of tables and their indexes.");
  set("max_locks_per_transaction", 1024);
  set("max_connections", std::max(100, 4 * machine.cores));

  section("Analytic queries on a solid-state disk. A query's own process works beside its workers.");
  set("random_page_cost", "1.1");
  set("effective_io_concurrency", 200);
  set("max_worker_processes", machine.cores + 8);
  set("max_parallel_workers", machine.cores);
  set("max_parallel_workers_per_gather", std::min(machine.cores - 1, 8));
  set("max_parallel_maintenance_workers", std::min(machine.cores - 1, 8));
  set("parallel_setup_cost", 10000);  // a worker takes 10 to 20 ms to start and map its buffers
  set("jit", "off");
  if (has_lz4) set("default_toast_compression", "lz4");

  section("The role's name is also that of the extension's schema, where no table belongs.");
  set("search_path", "public");

  section("Keep the log short.");
  set("log_checkpoints", "off");
  set("log_min_error_statement", "panic");
  return settings;
}

}  // namespace roost

// Chooses a private server's settings from the machine's memory and cores.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

namespace roost {

// What this process may use.
struct Machine {
  std::int64_t memory_bytes = 0;
  int cores = 1;
  std::int64_t shared_memory_bytes = 0;  // the size of /dev/shm
};

Machine this_machine();

// Lowers memory and cores to the limits of a control group and its ancestors. `membership` is the
// content of /proc/self/cgroup, and `mount` is where the groups are mounted.
Machine within_control_group(Machine machine, const std::string& membership,
                             const std::filesystem::path& mount);

// Lines for postgresql.conf that suit bulk loads and analytic queries, and give up no durability.
std::string tuned_settings(const Machine& machine, bool has_lz4);

}  // namespace roost

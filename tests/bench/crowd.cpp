#include "tests/bench/crowd.h"

#include <fmt/core.h>

#include <atomic>
#include <thread>

#include "tests/bench/measuring.h"

namespace roost::testing {
namespace {

double resident_mebibytes(pid_t process) {
  const std::string status = read_file(fmt::format("/proc/{}/status", process));
  return std::stod(status.substr(status.find("VmRSS:") + 6)) / 1024;
}

}  // namespace

void press_with_crowd(RunningServer& server, const std::vector<NamedQuery>& queries) {
  std::vector<std::size_t> sizes;
  sizes.reserve(queries.size());
  for (const NamedQuery& query : queries) sizes.push_back(server.query(query.text()).body.size());
  std::atomic<std::int64_t> right = 0;
  std::atomic<std::int64_t> wrong = 0;
  std::vector<double> memory;
  {
    std::vector<std::jthread> clients;
    for (std::size_t first = 0; first < 64; ++first) {
      clients.emplace_back([&, first](const std::stop_token& stop) {
        SparqlClient client(server.url("/sparql?"));
        for (std::size_t turn = first; !stop.stop_requested(); ++turn) {
          const std::size_t at = turn % queries.size();
          try {
            ++(client.csv(queries[at].text()).size() == sizes[at] ? right : wrong);
          } catch (const Error&) {
            ++wrong;
          }
        }
      });
    }
    while (memory.size() < 3) {
      std::this_thread::sleep_for(std::chrono::seconds(20));
      memory.push_back(resident_mebibytes(server.process().pid()));
    }
    for (std::jthread& client : clients) client.request_stop();
  }
  fmt::print("  64 clients for a minute: {} answers; {:.1f}, {:.1f} and {:.1f} MiB after 20, 40 and 60 s\n",
             right.load(), memory[0], memory[1], memory[2]);
  require_count("failed requests", wrong, 0);
  report_at_most("the server's memory after 60 s against 20 s", memory[2] / memory[0], 1.1, "x");
}

}  // namespace roost::testing

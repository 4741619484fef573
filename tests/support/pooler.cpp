#include "tests/support/pooler.h"

#include <fmt/core.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>

#include "core/pg/conninfo.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

std::string pooler_program() {
  for (const char* path : {"/usr/sbin/pgbouncer", "/usr/bin/pgbouncer", "/usr/local/bin/pgbouncer"}) {
    if (access(path, X_OK) == 0) return path;
  }
  return {};
}

// PgBouncer refuses to run as root, and must reach the server's socket.
std::string account_setting(const std::filesystem::path& data_folder) {
  struct stat status {};
  if (geteuid() != 0 || stat(data_folder.c_str(), &status) != 0) return {};
  return fmt::format("user = {}\n", getpwuid(status.st_uid)->pw_name);
}

}  // namespace

bool Pooler::is_installed() { return !pooler_program().empty(); }

Pooler::Pooler(const std::string& server_conninfo, const std::string& settings) {
  static std::atomic<int> last_port = 6432;
  const std::string port = std::to_string(++last_port);
  ConnectionOptions options = parse_conninfo(server_conninfo);
  const std::filesystem::path data_folder = options.at("host");
  // The folders above may be closed to that account.
  const std::string place = fmt::format("/proc/{}/cwd", std::stoi(read_file(data_folder / "postmaster.pid")));
  const std::filesystem::path file = folder_.write(
      "pgbouncer.ini",
      fmt::format("[databases]\n{0} = host={1} port={2} user={3}\n[pgbouncer]\nunix_socket_dir = {1}\n"
                  "listen_port = {4}\nauth_type = any\nquery_wait_timeout = 20\n{5}{6}",
                  options.at("dbname"), place, options.at("port"), options.at("user"), port,
                  account_setting(data_folder), settings));
  process_.emplace(std::vector<std::string>{pooler_program(), file});
  const bool is_up = eventually(
      [&] { return !process_->running() || process_->err_so_far().find("process up") != std::string::npos; });
  if (!is_up || !process_->running()) throw std::runtime_error("PgBouncer: " + process_->err_so_far());
  options["port"] = port;
  conninfo_ = format_conninfo(options);
}

}  // namespace roost::testing

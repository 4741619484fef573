#include "core/embedded/cluster.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <iterator>
#include <sstream>
#include <thread>

#include "core/embedded/extension_files.h"
#include "core/embedded/launch.h"
#include "core/interrupt.h"
#include "core/pg/conninfo.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

constexpr const char* socket_name = ".s.PGSQL.5432";
constexpr const char* pid_file_name = "postmaster.pid";
// How long the processes that a killed server leaves behind are given to notice.
constexpr std::chrono::seconds orphan_patience{60};

void pause_between_looks() {
  throw_if_interrupted();
  std::this_thread::sleep_for(std::chrono::milliseconds(2));
}

void give_to_server_account(const fs::path& folder) {
  passwd entry{};
  std::array<char, 16384> texts{};
  passwd* account = nullptr;
  for (const char* name : {"postgres", "nobody"})
    if (account == nullptr) getpwnam_r(name, &entry, texts.data(), texts.size(), &account);
  if (account == nullptr) {
    throw UnavailableError(
        "PostgreSQL will not run as root, and there is no account postgres or nobody. Create one");
  }
  const auto give = [&](const fs::path& path) {
    if (lchown(path.c_str(), account->pw_uid, account->pw_gid) != 0)
      fail_on_file("change the owner of", path);
  };
  for (const auto& file : fs::recursive_directory_iterator(folder)) give(file.path());
  give(fs::canonical(folder));  // last, so that an interrupted change is taken up again
}

FileHandle fresh_log(const fs::path& file) {
  std::error_code absent;
  fs::rename(file, file.string() + ".old", absent);
  const int descriptor = open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_APPEND | O_CLOEXEC, 0600);
  if (descriptor < 0) fail_on_file("create", file);
  match_owner(file, file.parent_path());
  return FileHandle(descriptor);
}

}  // namespace

void replace_file(const fs::path& file, const std::string& content, const fs::path& model) {
  if (content_or_nothing(file) == content) return;  // lets a server start on a full disk
  const fs::path unfinished = file.string() + ".new";
  fs::remove(unfinished);
  FileHandle(unfinished, O_WRONLY | O_CREAT | O_EXCL).write(content);
  match_owner(unfinished, model);
  fs::rename(unfinished, file);
}

void match_owner(const fs::path& file, const fs::path& model) {
  if (geteuid() != 0) return;
  const struct stat owner = FileHandle(model, O_PATH).status();
  if (lchown(file.c_str(), owner.st_uid, owner.st_gid) != 0) fail_on_file("change the owner of", file);
}

Cluster::Cluster(const fs::path& data_folder) : folder_(fs::absolute(data_folder)) {}

void Cluster::initialise(const Installation& installation) const {
  if (mkdir(folder_.c_str(), 0700) != 0) fail_on_file("create", folder_);
  match_owner(folder_, folder_.parent_path());
  claim_folder();
  const FileHandle folder(folder_, O_RDONLY);
  folder.lock(LOCK_EX);
  const bool done = run_to_end({{installation.program("initdb"), "--pgdata", std::string(inherited_folder),
                                 "--username", superuser, "--auth=trust", "--encoding=UTF8", "--locale=C",
                                 "--lc-ctype=C.UTF-8", "--no-sync", "--no-instructions"},
                                fresh_log(log_file()),
                                folder});
  if (!done) fail_with_log("could not create its data folder");
}

Installation Cluster::installation() const { return find_installation(major_version()); }

int Cluster::major_version() const {
  int major = 0;
  std::istringstream(content_or_nothing(folder_ / "PG_VERSION")) >> major;
  if (major == 0)
    throw InternalError(folder_.string() + " is damaged: it has no PG_VERSION. Restore it from a backup");
  return major;
}

void Cluster::write_file(const std::string& name, const std::string& content) const {
  replace_file(folder_ / name, content, folder_);
}

// What is made in single-user mode counts as built in, like PL/pgSQL, and pg_dump leaves it out. A dump thus
// restores on any server. If this fails, the store works all the same.
bool Cluster::build_in_extension() const {
  const Installation programs = installation();
  std::vector<std::string> command = {programs.program("postgres"),
                                      "--single",
                                      "-F",
                                      "-D",
                                      std::string(inherited_folder),
                                      "-c",
                                      "exit_on_error=on"};
  std::ranges::move(provide_extension(programs, folder_), std::back_inserter(command));
  command.emplace_back("template1");
  const FileHandle statement(memfd_create("statement", MFD_CLOEXEC));
  statement.write("CREATE EXTENSION roost\n");
  lseek(statement.descriptor(), 0, SEEK_SET);
  const FileHandle folder(folder_, O_RDONLY);
  folder.lock(LOCK_EX);
  return run_to_end({command, fresh_log(log_file()), folder, &statement});
}

void Cluster::renew_extension() const {
  if (has_older_extension(major_version(), folder_)) provide_extension(installation(), folder_);
}

bool Cluster::has_processes() const { return !FileHandle(folder_, O_RDONLY).try_lock(LOCK_SH); }

// The process that the pid file names, unless it is gone or is clearly not this folder's server.
std::optional<pid_t> Cluster::postmaster() const {
  pid_t pid = 0;
  std::istringstream(content_or_nothing(folder_ / pid_file_name)) >> pid;
  if (pid <= 0) return std::nullopt;
  const fs::path process = fmt::format("/proc/{}", pid);
  const std::string state = content_or_nothing(process / "stat");
  if (state.find(" (post") == std::string::npos || state.find(") Z ") != std::string::npos)
    return std::nullopt;
  std::error_code hidden;  // in a container, even root may not look into another user's process
  if (!fs::equivalent(process / "cwd", folder_, hidden) && !hidden) return std::nullopt;
  return pid;
}

bool Cluster::reports_ready() const {
  return content_or_nothing(folder_ / pid_file_name).ends_with("\nready   \n");
}

bool Cluster::accepts_connections() const {
  const FileHandle folder(folder_, O_RDONLY);
  if (!reports_ready()) return false;
  // A probe makes the server fork a process, just when the real connection needs one.
  if (postmaster() && has_processes() && fs::is_socket(folder_ / socket_name)) return true;
  sockaddr_un address{.sun_family = AF_UNIX};
  fmt::format("/proc/self/fd/{}/{}", folder.descriptor(), socket_name)
      .copy(address.sun_path, sizeof address.sun_path - 1);
  const FileHandle probe(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
  return connect(probe.descriptor(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

// A copy made with cp or tar may have the wrong owner or mode, and PostgreSQL refuses both.
void Cluster::claim_folder() const {
  const uid_t owner = FileHandle(folder_, O_PATH).status().st_uid;
  if (geteuid() == 0 && owner == 0) give_to_server_account(folder_);
  if (geteuid() != 0 && owner != geteuid()) {
    throw UnavailableError(folder_.string() +
                           " belongs to another user. Run Roost as that user, or take it with chown -R");
  }
  fs::permissions(folder_, fs::perms::owner_all);
}

void Cluster::launch_server() const {
  claim_folder();
  if (!postmaster()) {
    fs::remove(folder_ / pid_file_name);
    fs::remove(folder_ / (std::string(socket_name) + ".lock"));
  }
  const std::string place(inherited_folder);
  const FileHandle folder(folder_, O_RDONLY);
  folder.lock(LOCK_EX);
  const Installation programs = installation();
  // Given here, these settings beat every configuration file.
  std::vector<std::string> command = {
      programs.program("postgres"),  "-D", place, "-k", place, "-p", "5432", "-c", "listen_addresses=", "-c",
      "unix_socket_permissions=0700"};
  std::ranges::move(provide_extension(programs, folder_), std::back_inserter(command));
  run_detached({command, fresh_log(log_file()), folder});
}

void Cluster::start() const {
  const auto deadline = std::chrono::steady_clock::now() + orphan_patience;
  // Recovery after a crash takes as long as it takes, so a live server has no deadline.
  for (bool launched = false; !accepts_connections(); pause_between_looks()) {
    if (!has_processes()) {
      if (launched) fail_with_log("did not start");
      launch_server();
      launched = true;
    } else if (postmaster()) {
      if (!launched && reports_ready() && !fs::exists(folder_ / socket_name)) stop();
    } else if (std::chrono::steady_clock::now() > deadline) {
      throw UnavailableError(
          fmt::format("processes of a killed server still use {0}. End them (fuser -v {0} lists them)",
                      folder_.string()));
    }
  }
}

bool Cluster::stop(Shutdown shutdown) const {
  const bool was_running = has_processes();
  const auto deadline = std::chrono::steady_clock::now() + orphan_patience;
  for (bool signalled = false; has_processes(); pause_between_looks()) {
    const std::optional<pid_t> pid = postmaster();
    if (pid && !signalled) {
      if (kill(*pid, shutdown == Shutdown::clean ? SIGINT : SIGQUIT) != 0 && errno != ESRCH) {
        fail_on_file("stop the server of", folder_);
      }
      signalled = true;
    }
    if (!pid && !signalled && std::chrono::steady_clock::now() > deadline) fail_with_log("did not stop");
  }
  return was_running;
}

std::string Cluster::conninfo(const std::string& database, const std::string& role) const {
  std::string host = fs::canonical(folder_);
  // libpq reads a comma as the start of another host.
  if ((fs::path(host) / socket_name).string().size() >= sizeof sockaddr_un::sun_path ||
      host.find(',') != std::string::npos) {
    // Stays open for the life of the process, and of a psql that takes its place.
    const int descriptor = open(host.c_str(), O_PATH);
    if (descriptor < 0) fail_on_file("open", folder_);
    host = fmt::format("/proc/{}/fd/{}", getpid(), descriptor);
  }
  // The last five keep PG* variables meant for other servers from applying.
  return format_conninfo({{"host", host},
                          {"port", "5432"},
                          {"dbname", database},
                          {"user", role},
                          {"hostaddr", ""},
                          {"requirepeer", ""},
                          {"gssencmode", "disable"},
                          {"channel_binding", "disable"},
                          {"target_session_attrs", "any"}});
}

void Cluster::fail_with_log(const std::string& failure) const {
  constexpr std::size_t shown_bytes = 1500;
  std::string log = content_or_nothing(log_file());
  log.erase(log.find_last_not_of('\n') + 1);
  if (log.size() > shown_bytes) log.erase(0, log.find('\n', log.size() - shown_bytes) + 1);
  const std::string real_folder = folder_.string();
  for (std::size_t at = 0; (at = log.find(inherited_folder, at)) != std::string::npos;
       at += real_folder.size()) {
    log.replace(at, inherited_folder.size(), real_folder);
  }
  throw UnavailableError(fmt::format("PostgreSQL {}. {} ends with:\n{}", failure, log_file().string(), log));
}

}  // namespace roost

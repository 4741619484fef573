// Initialises, starts and stops the server of a private store.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string>

#include "core/embedded/installation.h"

namespace roost {

// A PostgreSQL data folder and its server, which listens only on a socket inside that folder.
// The server's processes inherit a lock on the folder, so the lock tells whether any of them lives,
// which a process id cannot after a reboot or in a copy of the folder.
// Callers keep two processes from initialising, starting or stopping one cluster at the same time.
class Cluster {
 public:
  explicit Cluster(const std::filesystem::path& data_folder);

  static constexpr const char* superuser = "roost";

  // Creates the folder and runs initdb. Syncs nothing.
  void initialise(const Installation& installation) const;

  // Gives the extension to every database that is made from template1. Call it before the first start.
  // Returns whether the server has the extension.
  bool build_in_extension() const;

  // Gives a running server this program's extension, if that is newer. Sessions load it from then on.
  void renew_extension() const;

  // The programs of the version that initialised the folder.
  Installation installation() const;

  // Replaces a file in the data folder.
  void write_file(const std::string& name, const std::string& content) const;

  bool accepts_connections() const;

  // Returns once the server accepts connections, clearing away whatever a crash has left.
  void start() const;

  enum class Shutdown { clean, immediate };
  // Returns whether a server was running.
  bool stop(Shutdown shutdown = Shutdown::clean) const;

  // When the folder's path cannot name a socket, the result holds only while this process lives.
  std::string conninfo(const std::string& database, const std::string& role = superuser) const;

  std::filesystem::path log_file() const { return folder_.parent_path() / "server.log"; }

 private:
  int major_version() const;
  bool has_processes() const;
  std::optional<pid_t> postmaster() const;
  bool reports_ready() const;
  void claim_folder() const;
  void launch_server() const;
  [[noreturn]] void fail_with_log(const std::string& failure) const;

  std::filesystem::path folder_;
};

// When we are root, gives a file to the owner of `model`, so that this user can go on using it.
void match_owner(const std::filesystem::path& file, const std::filesystem::path& model);

// In one step, unless it has that content already. The new file gets its owner as above.
void replace_file(const std::filesystem::path& file, const std::string& content,
                  const std::filesystem::path& model);

}  // namespace roost

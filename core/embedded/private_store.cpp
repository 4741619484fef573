#include "core/embedded/private_store.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include "core/embedded/cluster.h"
#include "core/embedded/extension_files.h"
#include "core/embedded/file_handle.h"
#include "core/embedded/tuning.h"
#include "core/error.h"
#include "core/pg/administration.h"

namespace roost {
namespace {

constexpr const char* marker_name = "ROOST_STORE";
constexpr const char* data_name = "data";
// The data folder gets its real name only when it is complete and durable.
constexpr const char* unfinished_data_name = "data.new";
constexpr const char* store_database = "roost";

constexpr const char* user_settings =
    "# Roost rewrites roost.conf for this machine whenever it starts the server.\n"
    "include 'roost.conf'\n\n"
    "# Settings below this line override it, after `roost stop`.\n";

void tune_and_start(const Cluster& cluster) {
  cluster.write_file("roost.conf", "# Rewritten at every start. Put your own settings in postgresql.conf.\n" +
                                       tuned_settings(this_machine(), cluster.installation().supports_lz4()));
  cluster.start();
}

}  // namespace

bool PrivateStore::is_marked() const {
  if (access((folder_ / marker_name).c_str(), F_OK) == 0) return true;
  if (errno != ENOENT && errno != ENOTDIR) fail_on_file("look into", folder_);
  return false;
}

bool PrivateStore::is_complete() const { return std::filesystem::exists(folder_ / data_name); }

void PrivateStore::report_absence() const {
  throw NotFoundError(fmt::format(
      "there is no store in {}. Create one with `roost load FILE`, or name another with --store DIR or --db "
      "CONNINFO",
      folder_.string()));
}

void PrivateStore::mark_empty_folder() const {
  for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
    if (entry.path().filename() == "lost+found") continue;  // a volume of its own
    throw ConflictError(folder_.string() +
                        " holds files and is not a Roost store. Give --store a new or empty folder");
  }
  FileHandle(folder_ / marker_name, O_WRONLY | O_CREAT | O_EXCL)
      .write("This folder is a Roost store. Run `roost stop` on it before you copy or delete it.\n");
  match_owner(folder_ / marker_name, folder_);
}

void PrivateStore::create_cluster(const Warn& warn) const {
  const std::filesystem::path unfinished = folder_ / unfinished_data_name;
  const Cluster cluster(unfinished);
  if (std::filesystem::exists(unfinished)) {
    cluster.stop(Cluster::Shutdown::immediate);
    std::filesystem::remove_all(unfinished);
  }
  const Installation installation = find_installation();
  cluster.initialise(installation);
  if (!cluster.build_in_extension() && warn) {
    warn(fmt::format(
        "this store has no extension for PostgreSQL {}, so no `roost index` and no SPARQL from SQL. {}",
        installation.major, how_to_get_extension(installation)));
  }
  cluster.write_file("postgresql.conf", user_settings);
  sync_tree(unfinished);
  tune_and_start(cluster);
  create_database(cluster.conninfo("postgres"), store_database, Cluster::superuser, "TEMPLATE template1");
  std::filesystem::rename(unfinished, folder_ / data_name);
  FileHandle(folder_, O_RDONLY).sync();
}

StoreAddress PrivateStore::address() const {
  const std::filesystem::path scratch = std::filesystem::absolute(folder_) / "scratch";
  if (mkdir(scratch.c_str(), 0700) == 0) match_owner(scratch, folder_);
  return {.conninfo = Cluster(folder_ / data_name).conninfo(store_database), .scratch = scratch};
}

StoreAddress PrivateStore::open() const {
  if (!is_marked()) report_absence();
  const FileHandle guard(folder_, O_RDONLY);
  guard.lock(LOCK_EX);
  if (!is_complete()) report_absence();
  const Cluster cluster(folder_ / data_name);
  if (cluster.accepts_connections()) {
    cluster.renew_extension();  // that of an earlier release could not read the store once it is upgraded
  } else {
    tune_and_start(cluster);
  }
  return address();
}

StoreAddress PrivateStore::open_or_create(const Warn& warn) const {
  if (!is_marked()) {
    find_installation();  // fails before anything is made
    std::error_code problem;
    if (std::filesystem::create_directories(folder_, problem)) {
      std::filesystem::permissions(folder_, std::filesystem::perms::owner_all);
    }
    if (problem)
      throw UnavailableError(
          fmt::format("cannot create the store {}: {}", folder_.string(), problem.message()));
  }
  {
    const FileHandle guard(folder_, O_RDONLY);
    guard.lock(LOCK_EX);
    if (!is_marked()) mark_empty_folder();
    if (!is_complete()) create_cluster(warn);
  }
  return open();
}

bool PrivateStore::stop() const {
  if (!is_marked()) report_absence();
  const FileHandle guard(folder_, O_RDONLY);
  guard.lock(LOCK_EX);
  const std::filesystem::path data = folder_ / (is_complete() ? data_name : unfinished_data_name);
  return std::filesystem::exists(data) && Cluster(data).stop();
}

}  // namespace roost

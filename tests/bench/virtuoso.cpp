#include "tests/bench/virtuoso.h"

#include <fmt/core.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include <algorithm>
#include <list>

#include "core/embedded/file_handle.h"
#include "core/embedded/tuning.h"
#include "core/error.h"
#include "tests/bench/measuring.h"
#include "tests/support/waiting.h"

namespace roost::testing {
namespace {

std::string free_loopback_address() {
  const FileHandle listener(socket(AF_INET, SOCK_STREAM, 0));
  sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  if (bind(listener.descriptor(), generic, size) != 0 ||
      getsockname(listener.descriptor(), generic, &size) != 0) {
    throw Error("cannot find a free port on the loopback interface");
  }
  return fmt::format("127.0.0.1:{}", ntohs(address.sin_port));
}

std::string virtuoso_settings(const std::string& address, const std::string& http_address) {
  // A buffer is 8 KB. The upper bound holds LUBM(50) five times over.
  const std::int64_t buffers = std::min<std::int64_t>(340'000, this_machine().memory_bytes / 2 / 8192);
  return fmt::format(R"([Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
MaxCheckpointRemap = {}
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = {}
DisableUnixSocket = 1
CheckpointInterval = 0
NumberOfBuffers = {}
MaxDirtyBuffers = {}
MaxQueryMem = 2G
ThreadsPerQuery = {}
DirsAllowed = .
[HTTPServer]
ServerPort = {}
ServerThreads = 4
MaxKeepAlives = 4
KeepAliveTimeout = 600
[SPARQL]
ResultSetMaxRows = 10000000
MaxQueryExecutionTime = 0
MaxQueryCostEstimationTime = 0
)",
                     buffers / 4, address, buffers, buffers * 3 / 4, this_machine().cores, http_address);
}

}  // namespace

Virtuoso::Virtuoso() : address_(free_loopback_address()), http_address_(free_loopback_address()) {
  folder_.write("virtuoso.ini", virtuoso_settings(address_, http_address_));
  // setpriv makes the server die with this process, however that ends.
  server_.emplace(std::vector<std::string>{"setpriv", "--pdeathsig", "KILL", "virtuoso-t", "+foreground"},
                  ProcessOptions{.folder = folder_.path()});
  const auto is_online = [&] { return server_->err_so_far().find("Server online") != std::string::npos; };
  eventually([&] { return is_online() || !server_->running(); });
  if (!is_online()) throw Error("Virtuoso did not start:\n" + server_->err_so_far());
}

std::string Virtuoso::endpoint() const {
  return fmt::format("http://{}/sparql?default-graph-uri={}", http_address_, graph);
}

std::vector<std::string> Virtuoso::isql(const std::string& statements) const {
  return {"isql-vt", address_, "dba", "dba", "VERBOSE=OFF", "BANNER=OFF", "exec=" + statements};
}

std::string Virtuoso::sql(const std::string& statements) const {
  const ProcessResult result = run_checked(isql(statements));
  if (result.err.find("*** Error") != std::string::npos) throw Error("Virtuoso: " + result.err);
  return result.out;
}

double Virtuoso::load(const Dataset& data) {
  // One loader for every 2.5 cores is its maker's advice.
  const int loader_count = std::max(2, this_machine().cores * 2 / 5);
  run_checked({"split", fmt::format("--number=l/{}", loader_count), "--additional-suffix=.nt", data.file,
               folder_ / "part-"});
  sql(fmt::format("ld_dir('.', 'part-*.nt', '{}');", graph));
  settle_disk(data.file);

  const Stopwatch watch;
  std::list<Process> loaders;
  for (int i = 0; i < loader_count; ++i) loaders.emplace_back(isql("rdf_loader_run();"));
  for (Process& loader : loaders) loader.wait();
  const double loading = watch.seconds();
  sql("checkpoint;");
  const double seconds = watch.seconds();

  const std::string count = sql(fmt::format("SPARQL SELECT COUNT(*) FROM <{}> {{ ?s ?p ?o }};", graph));
  require_count("triples in Virtuoso", std::stoll(count), data.triples);
  const auto bytes = static_cast<std::int64_t>(std::filesystem::file_size(folder_ / "virtuoso.db"));
  fmt::print(
      "  Virtuoso, {}: {:.2f} s ({} loaders {:.2f} s, checkpoint {:.2f} s), {} triples, file of {:.0f} MiB\n",
      data.description, seconds, loader_count, loading, seconds - loading, data.triples, mebibytes(bytes));
  return seconds;
}

}  // namespace roost::testing

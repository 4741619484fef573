#include <cstdlib>
#include <fstream>
#include <iostream>

#include "cli/notes.h"
#include "cli/web_arguments.h"
#include "core/error.h"
#include "server/server.h"

namespace roost {
namespace {

class ServeCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.option("--host", "ADDRESS", settings_.host, "The IP address to listen on (default 127.0.0.1)");
    arguments.integer("--port", 0, 65535, settings_.port, "Default 7878; 0 takes any that is free");
    arguments.flag("--writable", settings_.writable, "Allow updates, loads and changes of schema");
    arguments.option("--token-file", "FILE", token_file_,
                     "Writing needs the token on its first line (or ROOST_TOKEN)");
    arguments.list("--allow-host", "NAME", settings_.host_names, "Answer to this host name too");
    arguments.list("--cors", "ORIGIN", settings_.origins, "Let pages of this origin call; '*' lets any read");
    arguments.list("--allow-load", "DIR", settings_.load_folders, "Let LOAD read the files in this folder");
    services_.declare(arguments, "Let SERVICE call this endpoint, at URL if given");
    arguments.seconds("--timeout", settings_.timeout_seconds, "For each query or update (default 60)");
    arguments.integer("--max-queries", 1, 256, settings_.max_queries,
                      "How many run at once; others wait (default 8)");
    arguments.size("--max-body", settings_.max_body, "Of a query, an update or an ontology (default 16M)");
    arguments.size("--max-upload", settings_.max_upload, "Of a graph or a file to load (default 4G)");
  }

  void run(store::Store& store) override {
    if (const char* token = std::getenv("ROOST_TOKEN")) settings_.token = token;
    if (!token_file_.empty() && !(std::ifstream(token_file_) >> settings_.token))
      throw UsageError("cannot read a token from " + token_file_);
    settings_.services = services_.access(settings_.timeout_seconds);
    settings_.services.allows_others = false;
    server::serve(settings_, store, print_note, [&](const std::string& url) {
      std::cerr << "Workbench at " + url + "\nSPARQL at " + url + "sparql, " +
                       (settings_.writable ? "writable" : "read-only") + ". Ctrl-C stops it.\n";
    });
  }

 private:
  server::Settings settings_;
  std::string token_file_;
  ServiceArguments services_;
};

}  // namespace

std::unique_ptr<Command> serve_command() { return std::make_unique<ServeCommand>(); }

}  // namespace roost

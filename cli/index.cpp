#include <fmt/core.h>

#include <iostream>
#include <limits>

#include "cli/figures.h"
#include "cli/notes.h"
#include "cli/query_text.h"
#include "mapper/catalog/catalog_names.h"

namespace roost {
namespace {

std::string state_of(const IndexStatus& status) {
  if (!status.problem.empty()) return "not in use: " + status.problem;
  return fmt::format("{}, {}",
                     counted(status.entries, std::array{"feature", "row", "literal"}.at(
                                                 static_cast<std::size_t>(status.index.kind))),
                     readable_bytes(status.bytes));
}

void report_index(const store::Store& store, const std::string& name) {
  for (const IndexStatus& status : store.indexes()) {
    if (status.index.name == name)
      std::cerr << fmt::format("Made the index {}: {}\n", name, state_of(status));
  }
}

class BitsetCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positional("CLASS", Arguments::Need::required, request_.class_name,
                         "An IRI, a prefixed name or the name of its table");
    arguments.list("--property", "P", request_.properties, "Cover only these properties, and rdf:type");
    arguments.integer("--min-count", 1, std::numeric_limits<std::int64_t>::max(), request_.min_count,
                      "Keep no bitmap for a value that fewer members have");
    arguments.option("--name", "NAME", request_.name, "Default: the class's name and _bitset");
  }

  void run(store::Store& store) override { report_index(store, store.create_index(request_, print_note)); }

 private:
  BitsetRequest request_;
};

class FacetIndexCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    config_.declare_file(arguments, "CONFIG.rq",
                         "A SELECT whose pattern is a tree around its first variable");
    arguments.option("--name", "NAME", name_, "Default: the file's name and _facet");
  }

  void run(store::Store& store) override {
    const auto [text, syntax] = config_.read();
    report_index(store, store.create_index(FacetIndexRequest{name_, text, syntax}, print_note));
  }

 private:
  QueryText config_{"configuration"};
  std::string name_;
};

class TextIndexCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.list("--property", "P", request_.properties, "Index only the literals of these properties");
    arguments.option(
        "--language", "L", request_.language,
        "Stem literals that have no tag in this language, such as en or french; none stems no literal");
    arguments.option("--name", "NAME", request_.name, "Default: the properties' names, or all, and _text");
  }

  void run(store::Store& store) override { report_index(store, store.create_index(request_, print_note)); }

 private:
  TextIndexRequest request_;
};

class ListIndexesCommand : public Command {
 public:
  void run(store::Store& store) override {
    const std::vector<IndexStatus> all = store.indexes();
    if (all.empty()) std::cerr << "There are no indexes. `roost index --help` tells how to make one.\n";
    for (const IndexStatus& status : all) {
      std::cout << fmt::format("{}\t{}\t{}\t{}\n", status.index.name,
                               name_of(status.index.kind, index_kind_names), status.covers, state_of(status));
    }
  }
};

class DropIndexCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.positional("NAME", Arguments::Need::required, name_, "As `roost index list` shows it");
  }

  void run(store::Store& store) override {
    store.drop_index(name_, print_note);
    std::cerr << "Dropped the index " << name_ << '\n';
  }

 private:
  std::string name_;
};

}  // namespace

std::vector<CommandEntry> index_commands() {
  std::vector<CommandEntry> commands;
  commands.push_back(
      {"bitset", "Keep a bitmap for each property and value of a class", std::make_unique<BitsetCommand>()});
  commands.push_back({"facet", "Keep a table of the neighbourhood of a class, for `roost facets`",
                      std::make_unique<FacetIndexCommand>()});
  commands.push_back({"text", "Index the words of literals, for text:query and bif:contains",
                      std::make_unique<TextIndexCommand>()});
  commands.push_back({"list", "Print each index: name, kind, what it covers, and its state",
                      std::make_unique<ListIndexesCommand>()});
  commands.push_back({"drop", "Remove an index", std::make_unique<DropIndexCommand>()});
  return commands;
}

}  // namespace roost

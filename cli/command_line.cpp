// The only file that includes CLI11, whose header is slow to compile.
#include "cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <iostream>

#include "cli/argument_values.h"
#include "cli/command.h"
#include "cli/store_options.h"
#include "core/error.h"

namespace roost {
namespace {

std::string long_name(const std::string& names) { return names.substr(names.rfind(',') + 1); }

CLI::Option* add_valued_option(CLI::App& app, const std::string& names, const std::string& value_name,
                               const std::string& help, const std::function<void(const std::string&)>& take) {
  const auto take_each = [take](const CLI::results_t& values) {
    for (const std::string& value : values) take(value);
    return true;
  };
  return app.add_option(names, take_each, help)->type_name(value_name);
}

class DeclaredArguments : public Arguments {
 public:
  explicit DeclaredArguments(CLI::App& app) : app_(app) {}

  void flag(Text names, bool& target, Text help) override {
    app_.add_flag_callback(
        names, [&target] { target = true; }, help);
  }

  void option(Text names, Text value_name, std::string& target, Text help) override {
    add_valued_option(app_, names, value_name, help, [&target](Text value) { target = value; });
  }

  void list(Text names, Text value_name, std::vector<std::string>& target, Text help) override {
    add_valued_option(app_, names, value_name, help, [&target](Text value) {
      target.push_back(value);
    })->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }

  void greedy_list(Text names, Text value_name, std::vector<std::string>& target, Text help) override {
    app_.add_option(names, target, help)->option_text(value_name);
  }

  void choice(Text names, const std::vector<std::string>& choices, std::string& target, Text help) override {
    const std::string listed = CLI::detail::join(choices, "|");
    add_valued_option(app_, names, listed, help, [=, &target](Text value) {
      if (std::find(choices.begin(), choices.end(), value) == choices.end()) {
        throw UsageError(long_name(names) + " takes one of " + listed + ", not '" + value + "'");
      }
      target = value;
    });
  }

  void integer(Text names, std::int64_t minimum, std::int64_t maximum, std::int64_t& target,
               Text help) override {
    add_valued_option(app_, names, "N", help, [=, &target](Text value) {
      target = parse_integer_argument(long_name(names), value, minimum, maximum);
    });
  }

  void seconds(Text names, double& target, Text help) override {
    add_valued_option(app_, names, "SECONDS", help,
                      [=, &target](Text value) { target = parse_seconds_argument(long_name(names), value); });
  }

  void size(Text names, std::size_t& target, Text help) override {
    add_valued_option(app_, names, "SIZE", help,
                      [=, &target](Text value) { target = parse_size_argument(long_name(names), value); });
  }

  void positional(Text name, Need need, std::string& target, Text help) override {
    add_valued_option(app_, name, "", help, [&target](Text value) {
      target = value;
    })->required(need == Need::required);
  }

  // Declared as never satisfied. CLI11's own lists split the name "[a,b]", and end at a later `--`.
  void positionals(Text name, Need need, std::vector<std::string>& target, Text help) override {
    add_valued_option(app_, name, "", help, [&target](Text value) { target.push_back(value); })
        ->expected(CLI::detail::expected_max_vector_size, CLI::detail::expected_max_vector_size)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
        ->required(need == Need::required);
  }

 private:
  CLI::App& app_;
};

// The options that every command takes, before or after its name.
struct StoreFlags {
  void declare(CLI::App& app) {
    const auto add = [&](const std::string& name, const char* value_name, const char* help,
                         std::optional<std::string>& target) {
      add_valued_option(app, name, value_name, help,
                        [name, &target](const std::string& value) {
                          if (target && *target != value)
                            throw UsageError(name + " is given twice, with different values");
                          target = value;
                        })
          ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
          ->group("Store");
    };
    add("--store", "DIR", "A private PostgreSQL that Roost runs (ROOST_STORE; default ./roost-store)", store);
    add("--db", "CONNINFO", "An existing PostgreSQL database (ROOST_DB)", db);
    add("--schema", "NAME", "The PostgreSQL schema that holds the tables (default rdf)", schema);
  }

  store::Location resolve() const {
    return resolve_store_options(store, db, schema.value_or(store::Location().schema));
  }

  std::optional<std::string> store;
  std::optional<std::string> db;
  std::optional<std::string> schema;
};

[[noreturn]] void refuse_arguments(const CLI::App& app, const std::string& problem) {
  if (problem.find("password=") != std::string::npos) {
    throw UsageError("put quotes around the whole connection string: --db \"host=HOST dbname=NAME\"");
  }
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  const std::vector<std::string> unknown = app.remaining();
  if (chosen.empty() && !unknown.empty() && !unknown.front().starts_with('-')) {
    throw UsageError("there is no command '" + unknown.front() + "'. `roost --help` lists them");
  }
  std::string command = "roost ";
  for (std::vector<CLI::App*> level = chosen; !level.empty(); level = level.front()->get_subcommands())
    command += level.front()->get_name() + ' ';
  throw UsageError(problem + "\nSee `" + command + "--help`.");
}

// Declaring the options of every command would add a tenth to the time of a short one.
void declare_commands(CLI::App& app, const std::vector<CommandEntry>& commands, StoreFlags& flags,
                      const std::vector<std::string>& words) {
  for (const CommandEntry& entry : commands) {
    CLI::App& parser = *app.add_subcommand(entry.name, entry.summary)->group("Commands");
    if (std::find(words.begin(), words.end(), entry.name) == words.end()) continue;
    DeclaredArguments arguments(parser);
    if (entry.command) entry.command->declare(arguments);
    flags.declare(parser);
    declare_commands(parser, entry.subcommands, flags, words);
  }
}

void run_chosen(const CLI::App& app, const std::vector<CommandEntry>& commands, const StoreFlags& flags) {
  for (const CommandEntry& entry : commands) {
    if (!app.got_subcommand(entry.name)) continue;
    if (!entry.command) return run_chosen(*app.get_subcommand(entry.name), entry.subcommands, flags);
    store::Store store(flags.resolve());
    return entry.command->run(store);
  }
  throw UsageError("name a command\n\n" + app.help(app.get_parent() != nullptr ? "roost" : ""));
}

}  // namespace

void run_command_line(int argc, const char* const* argv) {
  CLI::App app("Roost keeps RDF in PostgreSQL as typed tables, for both SQL and SPARQL.", "roost");
  app.set_version_flag("--version", std::string("roost " ROOST_VERSION));
  app.require_subcommand(0, 1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  StoreFlags flags;
  flags.declare(app);

  const std::vector<CommandEntry> commands = all_commands();
  declare_commands(app, commands, flags, {argv, argv + argc});

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return;
  } catch (const CLI::ParseError& problem) {
    refuse_arguments(app, problem.what());
  }
  run_chosen(app, commands, flags);
}

}  // namespace roost

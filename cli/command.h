// What a command is, and how it declares its arguments.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "store/store.h"

namespace roost {

// What a command declares its arguments with. Each call binds a variable, which keeps its value when
// the argument is absent. `names` is "--format" or "-f,--file"; `value_name` is shown in the help.
class Arguments {
 public:
  using Text = const std::string&;
  virtual ~Arguments() = default;

  virtual void flag(Text names, bool& target, Text help) = 0;
  virtual void option(Text names, Text value_name, std::string& target, Text help) = 0;
  // Takes one value each time it is given.
  virtual void list(Text names, Text value_name, std::vector<std::string>& target, Text help) = 0;
  // Takes all values up to the next option.
  virtual void greedy_list(Text names, Text value_name, std::vector<std::string>& target, Text help) = 0;
  virtual void choice(Text names, const std::vector<std::string>& choices, std::string& target,
                      Text help) = 0;
  virtual void integer(Text names, std::int64_t minimum, std::int64_t maximum, std::int64_t& target,
                       Text help) = 0;
  // A positive number, which may have a fraction.
  virtual void seconds(Text names, double& target, Text help) = 0;
  // Bytes, written as 4096, 64K, 256M or 1.5G.
  virtual void size(Text names, std::size_t& target, Text help) = 0;

  enum class Need { required, optional };
  virtual void positional(Text name, Need need, std::string& target, Text help) = 0;
  // All remaining positional arguments, and everything after `--`.
  virtual void positionals(Text name, Need need, std::vector<std::string>& target, Text help) = 0;
};

// One sub-command. `run` writes results to stdout (std::cout or stdio; main flushes and checks both) and
// throws Error or UsageError to fail.
class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Arguments& /*arguments*/) {}
  virtual void run(store::Store& store) = 0;
};

struct CommandEntry {
  std::string name;
  std::string summary;
  std::unique_ptr<Command> command;
  std::vector<CommandEntry> subcommands;  // in place of `command`
};

// Every command, in the order of the help.
std::vector<CommandEntry> all_commands();

}  // namespace roost

// Fills the man page's template or that of the shell completion from what the commands declare.
// Usage: write-reference man|bash TEMPLATE OUTPUT
#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "cli/command.h"

namespace roost {
namespace {

struct Parameter {
  std::string names;  // as declared
  std::string value;
  std::string help;
};

class ListedArguments : public Arguments {
 public:
  void flag(Text names, bool& /*target*/, Text help) override { options.push_back({names, "", help}); }
  void option(Text names, Text value, std::string& /*target*/, Text help) override {
    options.push_back({names, value, help});
  }
  void list(Text names, Text value, std::vector<std::string>& /*target*/, Text help) override {
    options.push_back({names, value, help});
  }
  void greedy_list(Text names, Text value, std::vector<std::string>& target, Text help) override {
    list(names, value, target, help);
  }
  void choice(Text names, const std::vector<std::string>& choices, std::string& target, Text help) override {
    option(names, fmt::to_string(fmt::join(choices, "|")), target, help);
  }
  void integer(Text names, std::int64_t /*minimum*/, std::int64_t /*maximum*/, std::int64_t& /*target*/,
               Text help) override {
    options.push_back({names, "N", help});
  }
  void seconds(Text names, double& /*target*/, Text help) override {
    options.push_back({names, "SECONDS", help});
  }
  void size(Text names, std::size_t& /*target*/, Text help) override {
    options.push_back({names, "SIZE", help});
  }
  void positional(Text name, Need need, std::string& /*target*/, Text help) override {
    synopsis += need == Need::required ? ' ' + name : " [" + name + ']';
    operands.push_back({name, "", help});
  }
  void positionals(Text name, Need need, std::vector<std::string>& /*target*/, Text help) override {
    std::string unused;
    positional(name + "...", need, unused, help);
  }

  std::string synopsis;
  std::vector<Parameter> operands;
  std::vector<Parameter> options;
};

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-'    ? "\\-"
               : letter == '\\' ? "\\e"
               : letter == '\'' ? "\\(aq"
               : letter == '`'  ? "\\(ga"
                                : std::string(1, letter);
  return escaped;
}

std::string man_section(const std::string& path, const CommandEntry& entry,
                        const ListedArguments& arguments) {
  if (!entry.command) return "";
  std::string text = fmt::format(".SS {}\n{}.\n", roff(path + arguments.synopsis), roff(entry.summary));
  for (const auto* parameters : {&arguments.operands, &arguments.options}) {
    for (const auto& [names, value, help] : *parameters)
      text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(names), roff(value), roff(help));
  }
  return text;
}

// Rows of an associative array: what may follow the command, and each of its options that has choices.
std::string bash_rows(const std::string& path, const CommandEntry& entry, const ListedArguments& arguments) {
  std::string rows;
  std::string words;
  for (const CommandEntry& subcommand : entry.subcommands) words += subcommand.name + ' ';
  for (auto [names, value, help] : arguments.options) {
    std::ranges::replace(names, ',', ' ');
    words += names + ' ';
    if (value.find('|') == std::string::npos) continue;
    std::ranges::replace(value, '|', ' ');
    rows += fmt::format("    ['{} {}']='{}'\n", path, names, value);
  }
  return rows + fmt::format("    ['{}']='{}'\n", path, words);
}

std::string describe_all(const std::string& path, const CommandEntry& entry, bool as_man) {
  ListedArguments arguments;
  if (entry.command) entry.command->declare(arguments);
  std::string text = (as_man ? man_section : bash_rows)(path, entry, arguments);
  for (const CommandEntry& subcommand : entry.subcommands)
    text += describe_all(path + ' ' + subcommand.name, subcommand, as_man);
  return text;
}

}  // namespace
}  // namespace roost

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  std::ifstream in(argv[2]);
  std::ofstream out(argv[3]);
  for (std::string line; std::getline(in, line);)
    out << (line.ends_with("@COMMANDS@")
                ? roost::describe_all("roost", {.subcommands = roost::all_commands()},
                                      std::string(argv[1]) == "man")
                : line + '\n');
  return in.eof() && out.flush() ? 0 : 1;
}

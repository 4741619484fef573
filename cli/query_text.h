// SPARQL that is given as an argument or in a file.
#pragma once

#include <string>

#include "cli/command.h"

namespace roost {

// The arguments TEXT | -f FILE.
class QueryText {
 public:
  // `noun` names the text in messages.
  explicit QueryText(std::string noun) : noun_(std::move(noun)) {}

  void declare(Arguments& arguments);
  // Instead, only a file, which is positional.
  void declare_file(Arguments& arguments, const std::string& name, const std::string& help);

  // Throws UsageError unless exactly one of the two was given. A file is the base of its relative IRIs.
  store::SparqlText read() const;

 private:
  std::string noun_;
  std::string text_;
  std::string file_;
};

}  // namespace roost

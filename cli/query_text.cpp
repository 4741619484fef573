#include "cli/query_text.h"

#include <array>

#include "core/io/text_input.h"
#include "core/rdf/iri.h"

namespace roost {

void QueryText::declare(Arguments& arguments) {
  arguments.positional("TEXT", Arguments::Need::optional, text_,
                       "The SPARQL " + noun_ + "; the ontology's prefixes are predefined");
  arguments.option("-f,--file", "FILE", file_,
                   "Read the " + noun_ + " from a file, or with - from standard input");
}

void QueryText::declare_file(Arguments& arguments, const std::string& name, const std::string& help) {
  arguments.positional(name, Arguments::Need::required, file_, help);
}

store::SparqlText QueryText::read() const {
  if (text_.empty() == file_.empty())
    throw UsageError("give the " + noun_ + " either as an argument or with -f FILE");
  if (file_.empty()) return {text_, {.name = noun_}};
  const auto source = open_file(file_);
  TextInput input(*source, input_name(file_));
  std::string text;
  std::array<char, 1 << 16> buffer{};
  while (const std::size_t size = input.text().read(buffer)) text.append(buffer.data(), size);
  return {std::move(text), {.base = file_ == "-" ? "" : file_iri(file_), .name = input_name(file_)}};
}

}  // namespace roost

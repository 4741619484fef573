// Parses the triples of patterns, templates and data blocks.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "query/algebra/pattern.h"
#include "query/syntax/term_parser.h"

namespace roost::sparql {

// What the clause that holds the triples allows.
struct TripleRules {
  std::string_view clause;  // for messages
  bool paths = false;
  bool variables = true;  // if not, the triples are data, and no subject is a literal
  // What a blank node stands for, given its label (none for [] and lists) and its place.
  // If this is not set, blank nodes are refused.
  std::function<VarOrTerm(const std::optional<std::string>& label, std::size_t offset)> blank_node;
};

struct Triples {
  std::vector<TriplePattern> patterns;
  std::vector<PathPattern> paths;
};

// Triples with their abbreviations (';', ',', [] and lists) expanded.
class TriplesParser {
 public:
  TriplesParser(TokenStream& tokens, TermParser& terms, TripleRules rules)
      : tokens_(tokens), terms_(terms), rules_(std::move(rules)) {}

  bool at_triples() const;

  // Reads as many triples as follow, with the '.' between and after them.
  Triples block();

 private:
  using Verb = std::variant<VarOrTerm, Path>;

  void same_subject();
  bool at_verb() const;
  Verb verb();
  void property_list(const VarOrTerm& subject);
  void score_option(const VarOrTerm& literal);
  VarOrTerm node();
  VarOrTerm collection(std::size_t offset);
  VarOrTerm variable();
  VarOrTerm blank_node(const std::optional<std::string>& label, std::size_t offset) const;
  void add_path(const VarOrTerm& subject, const Path& path, const VarOrTerm& object);

  TokenStream& tokens_;
  TermParser& terms_;
  TripleRules rules_;
  Triples triples_;
};

// Blank nodes stay terms, as in templates and data. Those without a label get one that no text can spell.
TripleRules template_rules(std::string_view clause, TermParser& terms);

}  // namespace roost::sparql

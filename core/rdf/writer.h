// Writes terms and statements as N-Triples, N-Quads, Turtle or TriG.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "core/rdf/format.h"
#include "core/rdf/term.h"

namespace roost {

// Canonical N-Triples: \b \t \n \f \r \" \\, \u00XX for other control characters, the rest as it is.
void append_ntriples(std::string& out, const TermView& term);
std::string to_ntriples(const TermView& term);

// Turtle: a prefixed name where one fits, and a bare number or boolean where that keeps the spelling.
void append_turtle(std::string& out, const TermView& term, const Prefixes& prefixes);

// Streams statements as N-Triples, N-Quads, Turtle or TriG. The last two group consecutive
// statements that share a graph, a subject or a predicate.
class StatementWriter {
 public:
  // Throws UsageError for RDF/XML. Prefixes that Turtle cannot declare are left out.
  StatementWriter(std::ostream& out, RdfFormat format, const Prefixes& prefixes = {});

  // Throws Error if the format cannot hold a named graph, or if the stream fails.
  void write(const TermView& subject, const TermView& predicate, const TermView& object,
             const std::optional<TermView>& graph = std::nullopt);
  void write(const Quad& quad);

  // Ends the last statement and flushes. Without it the output is incomplete.
  void finish();

 private:
  void write_grouped(const TermView& subject, const TermView& predicate, const TermView& object,
                     const std::optional<TermView>& graph);
  void end_subject();
  void end_graph();
  void send_buffer();

  std::ostream& out_;
  RdfFormat format_;
  Prefixes prefixes_;
  std::string buffer_;
  bool wrote_anything_ = false;
  std::optional<Term> graph_;  // these three are open in Turtle or TriG
  std::optional<Term> subject_;
  std::string predicate_;
};

}  // namespace roost

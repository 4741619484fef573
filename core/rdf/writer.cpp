#include "core/rdf/writer.h"

#include <fmt/core.h>

#include <ostream>

#include "core/error.h"
#include "core/io/utf8.h"
#include "core/rdf/characters.h"
#include "core/rdf/iri.h"
#include "core/rdf/number_syntax.h"
#include "core/rdf/vocabulary.h"

namespace roost {
namespace {

constexpr std::size_t writer_buffer_size = std::size_t{64} * 1024;

// Copies `text` in runs, and hands each byte that is not `plain` to `escape`.
template <typename Plain, typename Escape>
void append_escaped(std::string& out, std::string_view text, Plain plain, Escape escape) {
  std::size_t run = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    if (plain(byte)) continue;
    out.append(text, run, i - run).append(escape(byte));
    run = i + 1;
  }
  out.append(text, run);
}

std::string numeric_escape(unsigned char byte) { return fmt::format("\\u{:04X}", byte); }

std::string string_escape(unsigned char byte) {
  const std::size_t index = std::string_view("\b\t\n\f\r\"\\").find(static_cast<char>(byte));
  if (index == std::string_view::npos) return numeric_escape(byte);
  return {'\\', std::string_view("btnfr\"\\")[index]};
}

// A loaded IRI never needs an escape. One that a query computed may, and must not end the term early.
void append_bracketed(std::string& out, std::string_view iri) {
  out += '<';
  append_escaped(
      out, iri, [](unsigned char byte) { return is_iri_character(byte); }, numeric_escape);
  out += '>';
}

// Whether it can follow a prefix's colon with no escape.
bool is_plain_local_name(std::string_view name) {
  if (name.ends_with('.')) return false;
  for (bool first = true; !name.empty(); first = false) {
    const auto [c, size] = decode_utf8(name);
    if (!(first ? is_pn_chars_u(c) || is_ascii_digit(c) : is_pn_chars(c) || c == '.')) return false;
    name.remove_prefix(size);
  }
  return true;
}

bool is_prefix_name(std::string_view name) {
  return name.empty() || (is_pn_chars_base(decode_utf8(name).code_point) && is_plain_local_name(name));
}

void append_abbreviated(std::string& out, std::string_view iri, const Prefixes& prefixes) {
  const Prefixes::value_type* best = nullptr;
  for (const auto& prefix : prefixes) {
    const auto& [name, space] = prefix;
    if (iri.starts_with(space) && (best == nullptr || space.size() > best->second.size()) &&
        is_plain_local_name(iri.substr(space.size())) && is_prefix_name(name)) {
      best = &prefix;
    }
  }
  if (best == nullptr) {
    append_bracketed(out, iri);
  } else {
    out.append(best->first).append(":").append(iri.substr(best->second.size()));
  }
}

bool can_stand_bare(const TermView& literal) {
  if (literal.datatype == xsd::boolean) return literal.value == "true" || literal.value == "false";
  const NumberMatch number = match_number(literal.value);
  return number.size != 0 && number.size == literal.value.size() && number.datatype == literal.datatype;
}

template <typename AppendIri>
void append_term_with(std::string& out, const TermView& term, AppendIri append_iri) {
  if (term.kind == TermKind::iri) {
    append_iri(term.value);
  } else if (term.kind == TermKind::blank) {
    out.append("_:").append(term.value);
  } else {
    const auto plain = [](unsigned char byte) {
      return byte >= ' ' && byte != '"' && byte != '\\' && byte != 0x7F;
    };
    out += '"';
    append_escaped(out, term.value, plain, string_escape);
    out += '"';
    if (!term.language.empty()) {
      out.append("@").append(term.language);
    } else if (!term.datatype.empty()) {
      out += "^^";
      append_iri(term.datatype);
    }
  }
}

}  // namespace

void append_ntriples(std::string& out, const TermView& term) {
  append_term_with(out, term, [&](std::string_view iri) { append_bracketed(out, iri); });
}

std::string to_ntriples(const TermView& term) {
  std::string text;
  append_ntriples(text, term);
  return text;
}

void append_turtle(std::string& out, const TermView& term, const Prefixes& prefixes) {
  if (term.kind == TermKind::literal && can_stand_bare(term)) {
    out += term.value;
  } else {
    append_term_with(out, term, [&](std::string_view iri) { append_abbreviated(out, iri, prefixes); });
  }
}

StatementWriter::StatementWriter(std::ostream& out, RdfFormat format, const Prefixes& prefixes)
    : out_(out), format_(format) {
  if (format == RdfFormat::rdfxml) throw UsageError("Roost does not write RDF/XML; use nt, nq, ttl or trig");
  if (format != RdfFormat::turtle && format != RdfFormat::trig) return;
  for (const auto& [name, space] : prefixes) {
    if (!is_prefix_name(name) || !is_valid_iri(space)) continue;
    prefixes_.emplace(name, space);
    buffer_ += fmt::format("@prefix {}: <{}> .\n", name, space);
    wrote_anything_ = true;
  }
}

void StatementWriter::write(const TermView& subject, const TermView& predicate, const TermView& object,
                            const std::optional<TermView>& graph) {
  if (graph && (format_ == RdfFormat::ntriples || format_ == RdfFormat::turtle)) {
    throw Error(fmt::format("{} cannot hold the named graph {}; use --format nq or --format trig",
                            format_ == RdfFormat::turtle ? "Turtle" : "N-Triples", to_ntriples(*graph)));
  }
  if (format_ == RdfFormat::turtle || format_ == RdfFormat::trig) {
    write_grouped(subject, predicate, object, graph);
  } else {
    for (const TermView* term : {&subject, &predicate, &object, graph ? &*graph : nullptr}) {
      if (term == nullptr) break;
      append_ntriples(buffer_, *term);
      buffer_ += ' ';
    }
    buffer_ += ".\n";
  }
  if (buffer_.size() >= writer_buffer_size) send_buffer();
}

void StatementWriter::write(const Quad& quad) {
  write(view_of(quad.subject), view_of(quad.predicate), view_of(quad.object),
        quad.graph ? std::optional(view_of(*quad.graph)) : std::nullopt);
}

void StatementWriter::write_grouped(const TermView& subject, const TermView& predicate,
                                    const TermView& object, const std::optional<TermView>& graph) {
  if (graph != (graph_ ? std::optional(view_of(*graph_)) : std::nullopt)) end_graph();
  const std::string_view indent = graph ? "  " : "";
  const bool same_subject = subject_ && view_of(*subject_) == subject;
  if (!same_subject) {
    end_subject();
    if (wrote_anything_) buffer_ += '\n';
    if (graph && !graph_) {
      graph_ = copy_of(*graph);
      append_turtle(buffer_, *graph, prefixes_);
      buffer_ += " {\n";
    }
    subject_ = copy_of(subject);
    append_turtle(buffer_.append(indent), subject, prefixes_);
    buffer_ += ' ';
  }
  if (same_subject && predicate.value == predicate_) {
    buffer_ += ',';
  } else {
    if (same_subject) buffer_.append(" ;\n    ").append(indent);
    predicate_ = predicate.value;
    if (predicate.value == rdf::type) {
      buffer_ += 'a';
    } else {
      append_turtle(buffer_, predicate, prefixes_);
    }
  }
  append_turtle(buffer_.append(" "), object, prefixes_);
  wrote_anything_ = true;
}

void StatementWriter::end_subject() {
  if (subject_) buffer_ += " .\n";
  subject_.reset();
}

void StatementWriter::end_graph() {
  end_subject();
  if (graph_) buffer_ += "}\n";
  graph_.reset();
}

void StatementWriter::finish() {
  end_graph();
  send_buffer();
}

void StatementWriter::send_buffer() {
  out_.write(buffer_.data(), static_cast<std::streamsize>(buffer_.size())).flush();
  buffer_.clear();
  if (!out_) throw UnavailableError("cannot write the output: the disk is full, or the pipe is closed");
}

}  // namespace roost

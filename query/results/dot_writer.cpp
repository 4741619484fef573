// Graphviz's language. A SELECT is drawn as its triple patterns with each solution filled in.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "core/io/printable.h"
#include "core/io/utf8.h"
#include "query/algebra/printer.h"
#include "query/results/drawing_template.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

// Graphviz refuses strings past 16 kB, and a drawing is unreadable long before that.
constexpr std::size_t longest_label = 200;

std::string dot_label(std::string_view text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < longest_label; ++i) kept += decode_utf8(text.substr(kept)).size;
  std::string printable;
  append_printable(printable, text.substr(0, kept));
  std::string label = "label=\"";
  append_escaped(
      label, printable, [](unsigned char byte) { return byte == '"' || byte == '\\' || byte == '&'; },
      [&](std::size_t i) {
        label += printable[i] == '&' ? "&amp;" : std::string{'\\', printable[i]};
      });
  return label + (kept < text.size() ? "...\"" : "\"");
}

class DotWriter : public TextWriter {
 public:
  DotWriter(const Query& query, TextOutput output)
      : TextWriter(std::move(output)), prefixes_(query.prefixes) {
    if (std::holds_alternative<Select>(query.form)) template_ = drawing_template(*query.pattern);
  }

  void begin_graph() override { text() += "digraph result {\n  rankdir=LR;\n"; }

  void begin_solutions(const std::vector<std::string>& variables) override {
    variables_ = variables;
    begin_graph();
  }

  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    draw_edge(copy_of(subject), dot_label(show(copy_of(predicate))), copy_of(object));
    end_row();
  }

  void solution(Solution cells) override {
    bound_.clear();
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (cells[i]) bound_.emplace(Variable{variables_[i]}, copy_of(*cells[i]));
    }
    std::vector<VarOrTerm> predicates;
    for (const DrawnEdge& edge : template_) {
      const auto is_bound = [&](const Variable& variable) { return bound_.contains(variable); };
      if (edge.witnesses && std::ranges::none_of(*edge.witnesses, is_bound)) continue;
      const auto* path = std::get_if<Path>(&edge.label);
      const std::string style =
          path != nullptr ? dot_label(to_string(*path, prefixes_)) + ", style=dashed"
                          : dot_label(show(predicates.emplace_back(filled(std::get<VarOrTerm>(edge.label)))));
      draw_edge(filled(edge.subject), style, filled(edge.object));
    }
    // Values that no edge shows, such as counts, stand alone.
    for (const auto& [variable, term] : bound_) {
      if (std::ranges::count(predicates, VarOrTerm(term)) == 0) node(term);
    }
    end_row();
  }

 private:
  void write_end() override { text() += "}\n"; }

  VarOrTerm filled(const VarOrTerm& part) const {
    const auto* variable = std::get_if<Variable>(&part);
    return variable != nullptr && bound_.contains(*variable) ? bound_.at(*variable) : part;
  }

  std::string show(const VarOrTerm& part) const {
    const auto* variable = std::get_if<Variable>(&part);
    if (variable == nullptr) return to_string(part, prefixes_);
    const Variable written{variable->name.substr(variable->hidden() ? 1 : 0)};
    return written.hidden() ? "" : to_string(VarOrTerm(written));
  }

  // A variable that is not selected has an unknown value, so each solution gets its own node for it.
  std::size_t node(const VarOrTerm& part) {
    const auto* term = std::get_if<Term>(&part);
    const std::string key = term != nullptr ? to_string(part) : fmt::format("{} {}", to_string(part), rows());
    const auto [entry, is_new] = nodes_.try_emplace(key, nodes_.size());
    if (is_new) {
      const std::string_view style = term == nullptr                   ? ", style=dashed"
                                     : term->kind == TermKind::literal ? ", shape=box"
                                                                       : "";
      text() += fmt::format("  n{} [{}{}];\n", entry->second, dot_label(show(part)), style);
    }
    return entry->second;
  }

  void draw_edge(const VarOrTerm& subject, const std::string& style, const VarOrTerm& object) {
    const std::size_t from = node(subject);
    const auto [line, is_new] = edges_.insert(fmt::format("  n{} -> n{} [{}];\n", from, node(object), style));
    if (is_new) text() += *line;
  }

  Prefixes prefixes_;
  std::vector<DrawnEdge> template_;
  std::vector<std::string> variables_;
  std::map<Variable, Term> bound_;
  std::unordered_map<std::string, std::size_t> nodes_;
  std::unordered_set<std::string> edges_;
};

}  // namespace

std::unique_ptr<ResultSink> make_dot_writer(const Query& query, TextOutput output) {
  return std::make_unique<DotWriter>(query, std::move(output));
}

}  // namespace roost::sparql

#include "query/update/template_filler.h"

#include "core/rdf/characters.h"
#include "core/rdf/iri.h"

namespace roost::sparql {
namespace {

// IRI() and STRLANG() can make terms that no dump could spell.
bool is_well_formed(const Term& term) {
  if (term.kind == TermKind::iri) return is_valid_iri(term.value);
  return (term.language.empty() || is_language_tag(term.language)) &&
         (term.datatype.empty() || is_valid_iri(term.datatype));
}

}  // namespace

void TemplateFiller::begin_solutions(const std::vector<std::string>& variables) {
  for (std::size_t i = 0; i < variables.size(); ++i) columns_[variables[i]] = i;
}

void TemplateFiller::solution(Solution cells) {
  blank_nodes_.reset();
  fill(modify_.deleted, cells, deleted);
  fill(modify_.inserted, cells, inserted);
}

std::optional<Term> TemplateFiller::filled(const VarOrTerm& part, Solution cells) {
  if (const auto* term = std::get_if<Term>(&part)) {
    if (term->kind != TermKind::blank) return *term;
    if (!blank_nodes_) blank_nodes_.emplace(editor_);
    return blank_nodes_->rename(*term);
  }
  const std::optional<TermView>& cell = cells[columns_.at(std::get<Variable>(part).name)];
  if (!cell) return std::nullopt;
  Term term = copy_of(*cell);
  return is_well_formed(term) ? std::optional(std::move(term)) : std::nullopt;
}

void TemplateFiller::fill(const std::vector<QuadPattern>& patterns, Solution cells, QuadSpool& spool) {
  for (const QuadPattern& pattern : patterns) {
    std::optional<Term> subject = filled(pattern.triple.subject, cells);
    std::optional<Term> predicate = filled(pattern.triple.predicate, cells);
    std::optional<Term> object = filled(pattern.triple.object, cells);
    std::optional<Term> graph = pattern.graph ? filled(*pattern.graph, cells) : std::nullopt;
    if (!subject || subject->kind == TermKind::literal || !predicate || predicate->kind != TermKind::iri ||
        !object)
      continue;
    if (pattern.graph && (!graph || graph->kind == TermKind::literal)) continue;
    spool.add({std::move(*subject), std::move(*predicate), std::move(*object), std::move(graph)});
  }
}

}  // namespace roost::sparql

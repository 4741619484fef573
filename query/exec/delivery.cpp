#include "query/exec/delivery.h"

#include "mapper/values/stored_text.h"
#include "query/terms/term_text.h"

namespace roost::sparql {

Delivery::Delivery(const CompiledQuery& query, ResultSink& sink)
    : query_(query), sink_(sink), storage_(query.columns.size()), cells_(query.columns.size()) {
  if (query.form == CompiledQuery::Form::graph) sink.begin_graph();
  if (query.form != CompiledQuery::Form::solutions) return;
  std::vector<std::string> variables;
  variables.reserve(query.columns.size());
  for (const ResultColumn& column : query.columns) variables.push_back(column.variable);
  sink.begin_solutions(variables);
}

void Delivery::take(const Fields& fields) {
  if (query_.form == CompiledQuery::Form::boolean) return sink_.boolean(fields.front() == "t");
  for (std::size_t index = 0; index < cells_.size(); ++index) {
    const std::optional<std::string_view>& field = fields[index];
    const std::optional<std::string>& datatype = query_.columns[index].datatype;
    if (!field) {
      cells_[index].reset();
    } else if (datatype) {
      cells_[index] = TermView{TermKind::literal, from_stored_text(*field, storage_[index]), *datatype};
    } else {
      cells_[index] = from_term_text(*field, storage_[index]);
    }
  }
  if (query_.form == CompiledQuery::Form::solutions) return sink_.solution(cells_);
  sink_.triple(cells_[0].value(), cells_[1].value(), cells_[2].value());
}

}  // namespace roost::sparql

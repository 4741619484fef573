// Reads query results back from their formats.
#pragma once

#include <string>
#include <vector>

#include "query/results/result_writer.h"
#include "tests/query/answer.h"

namespace roost::testing {

// Reads what a result writer writes, but for table and dot. Throws if the text is malformed.
// CSV has no types: a field is a simple literal, unless it is empty or starts with "_:".
Answer read_answer(const std::string& text, sparql::ResultFormat format);

Answer read_json_answer(const std::string& text);
Answer read_xml_answer(const std::string& text);

// A result set in the vocabulary of the W3C tests, or else the graph itself.
Answer answer_of_graph(const std::vector<Quad>& quads);

// Adds a cell to the last row.
void set_cell(Answer& answer, const std::string& variable, Term term);

}  // namespace roost::testing

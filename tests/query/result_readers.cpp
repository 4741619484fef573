#include "tests/query/result_readers.h"

#include <algorithm>
#include <map>
#include <sstream>
#include <stdexcept>

#include "core/parse/reader.h"

namespace roost::testing {
namespace {

using Records = std::vector<std::vector<std::string>>;

std::vector<Quad> quads_in_text(const std::string& text, RdfFormat format) {
  return read_document(*open_text(text), {.name = "result", .format = format}).quads;
}

Records csv_records(const std::string& text) {
  Records records{{""}};
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '"') {
      if (!quoted && i > 0 && text[i - 1] == '"') records.back().back() += '"';
      quoted = !quoted;
    } else if (!quoted && text[i] == ',') {
      records.back().emplace_back();
    } else if (!quoted && text[i] == '\n') {
      records.push_back({""});
    } else if (quoted || text[i] != '\r') {
      records.back().back() += text[i];
    }
  }
  if (quoted) throw std::runtime_error("the CSV ends inside quotes");
  if (text.ends_with('\n')) records.pop_back();
  return records;
}

Records tsv_records(const std::string& text) {
  Records records;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line + '\t');
    records.emplace_back();
    for (std::string field; std::getline(fields, field, '\t');) records.back().push_back(field);
  }
  return records;
}

Answer read_separated(const std::string& text, bool is_csv) {
  const Records records = is_csv ? csv_records(text) : tsv_records(text);
  Answer answer;
  for (const std::string& name : records.at(0)) answer.variables.push_back(name.substr(is_csv ? 0 : 1));
  for (auto record = records.begin() + 1; record != records.end(); ++record) {
    if (record->size() != answer.variables.size())
      throw std::runtime_error("a row has the wrong number of fields");
    Row& row = answer.rows.emplace_back();
    for (const std::string& field : *record) {
      auto& cell = row.emplace_back();
      if (field.starts_with("_:")) {
        cell = make_blank(field.substr(2));
      } else if (!field.empty()) {
        cell = is_csv ? make_literal(field)
                      : quads_in_text("<x:s> <x:p> " + field + " .", RdfFormat::turtle).at(0).object;
      }
    }
  }
  return answer;
}

}  // namespace

void set_cell(Answer& answer, const std::string& variable, Term term) {
  const auto column = std::ranges::find(answer.variables, variable) - answer.variables.begin();
  answer.rows.back().at(static_cast<std::size_t>(column)) = std::move(term);
}

Answer answer_of_graph(const std::vector<Quad>& quads) {
  const std::string ns = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#";
  const auto objects = [&](const Term& subject, const std::string& name) {
    std::vector<Term> found;
    for (const Quad& quad : quads) {
      if (quad.subject == subject && quad.predicate.value == ns + name) found.push_back(quad.object);
    }
    return found;
  };
  const auto root = std::ranges::find(quads, make_iri(ns + "ResultSet"), &Quad::object);
  if (root == quads.end()) {
    std::vector<Row> triples;
    triples.reserve(quads.size());
    for (const Quad& quad : quads) triples.push_back({quad.subject, quad.predicate, quad.object});
    return graph_answer(triples);
  }

  Answer answer;
  for (const Term& truth : objects(root->subject, "boolean")) answer.boolean = truth.value == "true";
  for (const Term& variable : objects(root->subject, "resultVariable"))
    answer.variables.push_back(variable.value);
  std::multimap<int, Term> solutions;
  for (const Term& solution : objects(root->subject, "solution")) {
    const std::vector<Term> index = objects(solution, "index");
    solutions.emplace(index.empty() ? 0 : std::stoi(index.front().value), solution);
  }
  for (const auto& [index, solution] : solutions) {
    answer.rows.emplace_back(answer.variables.size());
    for (const Term& binding : objects(solution, "binding")) {
      set_cell(answer, objects(binding, "variable").at(0).value, objects(binding, "value").at(0));
    }
  }
  return answer;
}

Answer read_answer(const std::string& text, sparql::ResultFormat format) {
  using enum sparql::ResultFormat;
  if (format == json) return read_json_answer(text);
  if (format == xml) return read_xml_answer(text);
  if (format == csv || format == tsv) return read_separated(text, format == csv);
  return answer_of_graph(quads_in_text(text, format == nt ? RdfFormat::ntriples : RdfFormat::turtle));
}

}  // namespace roost::testing

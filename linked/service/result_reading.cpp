#include "linked/service/result_reading.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include "core/error.h"
#include "core/io/utf8.h"
#include "core/rdf/iri.h"
#include "query/exec/solutions.h"

namespace roost::sparql {
namespace {

[[noreturn]] void refuse_result(const std::string& cause) {
  throw UnavailableError("its answer is no SPARQL result: " + cause);
}

class RowMaker {
 public:
  explicit RowMaker(Values& values) : values_(values) {}

  void begin_row() { values_.rows.emplace_back(values_.variables.size()); }

  void bind(const std::string& name, std::string_view type, std::string value, std::string datatype,
            std::string language) {
    const auto column = std::ranges::find(values_.variables, Variable{name});
    if (column == values_.variables.end()) return;
    const auto is_tag_letter = [](unsigned char letter) {
      return std::isalnum(letter) != 0 || letter == '-';
    };
    if (!is_valid_utf8(value) || (type == "uri" && !is_valid_iri(value)) ||
        (!datatype.empty() && !is_valid_iri(datatype)) || !std::ranges::all_of(language, is_tag_letter))
      refuse_result("row " + std::to_string(values_.rows.size()) + " has an invalid term for ?" + name);
    std::optional<Term>& cell = values_.rows.back()[column - values_.variables.begin()];
    if (type == "uri") {
      cell = make_iri(std::move(value));
    } else if (type == "bnode") {
      cell = make_blank(stem_ + std::to_string(labels_.try_emplace(value, labels_.size()).first->second));
    } else if (type == "literal" || type == "typed-literal") {
      cell = language.empty() ? make_literal(std::move(value), std::move(datatype))
                              : make_tagged_literal(std::move(value), std::move(language));
    } else {
      refuse_result("?" + name + " is bound to an unknown kind of term");
    }
  }

 private:
  Values& values_;
  std::string stem_ = foreign_blank_stem();
  std::map<std::string, std::size_t> labels_;
};

void read_json_rows(const std::string& text, RowMaker& rows) {
  using Json = nlohmann::json;
  try {
    const Json document = Json::parse(text);
    for (const Json& solution : document.at("results").at("bindings").get_ref<const Json::array_t&>()) {
      rows.begin_row();
      for (const auto& [name, term] : solution.get_ref<const Json::object_t&>())
        rows.bind(name, term.at("type").get<std::string>(), term.at("value"), term.value("datatype", ""),
                  term.value("xml:lang", ""));
    }
  } catch (const Json::parse_error& error) {
    refuse_result("the JSON is malformed at byte " + std::to_string(error.byte));
  } catch (const Json::exception& error) {
    refuse_result(error.what());
  }
}

std::string_view unprefixed_name(const pugi::xml_node& node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

void read_xml_rows(const std::string& text, RowMaker& rows) {
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata);
  if (!parsed)
    refuse_result("it is neither JSON nor well-formed XML, at byte " + std::to_string(parsed.offset));
  const pugi::xml_node results = document.document_element().find_child(
      [](const pugi::xml_node& node) { return unprefixed_name(node) == "results"; });
  if (results.empty()) refuse_result("it has no element `results`");
  for (const pugi::xml_node& result : results) {
    if (unprefixed_name(result) != "result") continue;
    rows.begin_row();
    for (const pugi::xml_node& binding : result) {
      if (unprefixed_name(binding) != "binding") continue;
      const pugi::xml_node term =
          binding.find_child([](const pugi::xml_node& node) { return node.type() == pugi::node_element; });
      std::string value;
      for (const pugi::xml_node& piece : term) value += piece.value();
      rows.bind(binding.attribute("name").value(), unprefixed_name(term), std::move(value),
                term.attribute("datatype").value(), term.attribute("xml:lang").value());
    }
  }
}

}  // namespace

void read_solutions(const std::string& document, Values& values) {
  RowMaker rows(values);
  if (document.find('{') < document.find('<')) return read_json_rows(document, rows);
  read_xml_rows(document, rows);
}

}  // namespace roost::sparql

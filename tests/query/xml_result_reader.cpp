#include <expat.h>

#include <map>
#include <memory>
#include <stdexcept>

#include "tests/query/result_readers.h"

namespace roost::testing {
namespace {

struct XmlResultState {
  Answer answer;
  std::map<std::string, std::string> attributes;  // of the last element that started
  std::string variable;
  std::string content;
};

void start_result_element(void* user, const char* element, const char** attributes) {
  auto& state = *static_cast<XmlResultState*>(user);
  state.content.clear();
  state.attributes.clear();
  for (; *attributes != nullptr; attributes += 2) state.attributes[attributes[0]] = attributes[1];
  const std::string_view name = element;
  if (name == "variable") state.answer.variables.push_back(state.attributes["name"]);
  if (name == "result") state.answer.rows.emplace_back(state.answer.variables.size());
  if (name == "binding") state.variable = state.attributes["name"];
}

void end_result_element(void* user, const char* element) {
  auto& [answer, attributes, variable, content] = *static_cast<XmlResultState*>(user);
  const std::string_view name = element;
  if (name == "boolean") answer.boolean = content == "true";
  if (name == "uri") set_cell(answer, variable, make_iri(content));
  if (name == "bnode") set_cell(answer, variable, make_blank(content));
  if (name == "literal") {
    set_cell(answer, variable,
             attributes.contains("xml:lang") ? make_tagged_literal(content, attributes["xml:lang"])
                                             : make_literal(content, attributes["datatype"]));
  }
}

}  // namespace

Answer read_xml_answer(const std::string& text) {
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate(nullptr),
                                                                            XML_ParserFree);
  XmlResultState state;
  XML_SetUserData(parser.get(), &state);
  XML_SetElementHandler(parser.get(), start_result_element, end_result_element);
  XML_SetCharacterDataHandler(parser.get(), [](void* user, const char* piece, int size) {
    static_cast<XmlResultState*>(user)->content.append(piece, static_cast<std::size_t>(size));
  });
  if (XML_Parse(parser.get(), text.data(), static_cast<int>(text.size()), XML_TRUE) != XML_STATUS_OK) {
    throw std::runtime_error("the result is not well-formed XML");
  }
  return state.answer;
}

}  // namespace roost::testing

#include "server/http/multipart.h"

#include <fmt/core.h>

#include "core/io/utf8.h"
#include "server/http/fields.h"

namespace roost::http {
namespace {

constexpr std::size_t most_parts = 100;

// It starts with the line break after a boundary.
BodyPart read_part(std::string_view text) {
  const std::size_t blank_line = text.find("\r\n\r\n");
  if (blank_line == std::string_view::npos)
    throw Refusal(400, "a part of the body has no end to its headers");
  BodyPart part{.content = text.substr(blank_line + 4)};
  for (std::size_t at = 0, end = 0; at < blank_line; at = end + 2) {
    end = text.find("\r\n", at);
    const std::string_view line = text.substr(at, end - at);
    const std::size_t colon = std::min(line.find(':'), line.size());
    const std::string name = ascii_lower_case(line.substr(0, colon));
    const std::string_view value = line.substr(std::min(colon + 1, line.size()));
    if (name == "content-type") part.type = media_type_of(value);
    if (name == "content-disposition") part.file_name = parameter_of(value, "filename");
    const std::string encoding = name == "content-transfer-encoding" ? media_type_of(value) : "binary";
    if (encoding != "binary" && encoding != "8bit" && encoding != "7bit")
      throw Refusal(415, "a part of the body must have no Content-Transfer-Encoding");
  }
  return part;
}

}  // namespace

std::vector<BodyPart> parts_of(std::string_view body, const std::string& boundary) {
  if (boundary.empty()) throw Refusal(400, "multipart/form-data needs a boundary");
  const std::string delimiter = "\r\n--" + boundary;
  const auto end_of_next = [&](std::size_t from) {
    const std::size_t found = body.find(delimiter, from);
    if (found == std::string_view::npos) throw Refusal(400, "the body breaks off before its last boundary");
    return found + delimiter.size();
  };
  std::vector<BodyPart> parts;
  std::size_t start = body.starts_with(delimiter.substr(2)) ? delimiter.size() - 2 : end_of_next(0);
  while (!body.substr(start).starts_with("--")) {
    if (parts.size() == most_parts)
      throw Refusal(413, fmt::format("the body has more than {} parts", most_parts));
    const std::size_t end = end_of_next(start);
    parts.push_back(read_part(body.substr(start, end - delimiter.size() - start)));
    start = end;
  }
  return parts;
}

}  // namespace roost::http

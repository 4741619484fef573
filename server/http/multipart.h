// Takes a body of the type multipart/form-data apart.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace roost::http {

struct BodyPart {
  std::string type;  // as media_type_of gives it
  std::string file_name;
  std::string_view content;
};

// Throws Refusal unless the body is whole.
std::vector<BodyPart> parts_of(std::string_view body, const std::string& boundary);

}  // namespace roost::http

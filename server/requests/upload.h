// A request's body, kept in a file.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include <vector>
#include "server/http/exchange.h"
#include "server/http/multipart.h"

namespace roost::server {

// A request's body in a file, for as long as the object lives. It is alone in its folder, so that no other
// file, such as a catalog of imports, can stand beside it.
class Upload {
 public:
  // `name` tells the format, and shows in messages.
  Upload(http::Exchange& exchange, const std::filesystem::path& scratch, std::string name,
         std::uint64_t limit);

  const std::filesystem::path& file() const { return file_; }

  // For a body of several parts, a file for each, in the same folder. `ending_of` tells their formats.
  std::vector<std::filesystem::path> split(
      const std::string& boundary, const std::function<std::string(const http::BodyPart&)>& ending_of) const;

  // With no path of the server's.
  std::string without_folder(std::string message) const;
  // The same for the errors of `work`, which keep their kind.
  void hiding_folder(const std::function<void()>& work) const;

 private:
  std::shared_ptr<const std::filesystem::path> folder_;
  std::filesystem::path file_;
};

}  // namespace roost::server

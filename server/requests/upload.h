// A request's body, kept in a file.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>

#include "server/http/exchange.h"

namespace roost::server {

// A request's body in a file, for as long as the object lives. It is alone in its folder, so that no other
// file, such as a catalog of imports, can stand beside it.
class Upload {
 public:
  // `name` tells the format, and shows in messages.
  Upload(http::Exchange& exchange, const std::filesystem::path& scratch, std::string name,
         std::uint64_t limit);

  const std::filesystem::path& file() const { return file_; }

  // With no path of the server's.
  std::string without_folder(std::string message) const;
  // The same for the errors of `work`, which keep their kind.
  void hiding_folder(const std::function<void()>& work) const;

 private:
  std::shared_ptr<const std::filesystem::path> folder_;
  std::filesystem::path file_;
};

}  // namespace roost::server

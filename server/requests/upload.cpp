#include "server/requests/upload.h"

#include <fcntl.h>

#include <algorithm>

#include "core/embedded/file_handle.h"

namespace roost::server {

Upload::Upload(http::Exchange& exchange, const std::filesystem::path& scratch, std::string name,
               std::uint64_t limit) {
  std::string folder = scratch / "roost-upload-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr)
    throw UnavailableError("the server cannot make a folder for the upload");
  folder_.reset(new std::filesystem::path(folder), [](const std::filesystem::path* path) {
    std::error_code ignored;
    std::filesystem::remove_all(*path, ignored);
    delete path;
  });
  constexpr std::size_t longest_name = 100;
  name.erase(0, name.size() - std::min(name.size(), longest_name));
  std::ranges::replace_if(
      name, [](unsigned char byte) { return std::isalnum(byte) == 0 && byte != '.' && byte != '-'; }, '_');
  if (name.empty() || name.starts_with('.') || name.starts_with("catalog-")) name.insert(0, "_");
  file_ = *folder_ / name;
  hiding_folder([&] {
    const FileHandle file(file_, O_WRONLY | O_CREAT | O_EXCL);
    exchange.read_body(limit, [&](std::string_view piece) { file.write(piece); });
  });
}

std::string Upload::without_folder(std::string message) const {
  const std::string folder = *folder_ / "";
  for (std::size_t at = 0; (at = message.find(folder, at)) != std::string::npos;)
    message.erase(at, folder.size());
  return message;
}

void Upload::hiding_folder(const std::function<void()>& work) const {
  try {
    work();
  } catch (const Error& error) {
    const std::string message = without_folder(error.what());
    if (message == error.what()) throw;
    throw ClassifiedError(kind_of(error), message);
  }
}

}  // namespace roost::server

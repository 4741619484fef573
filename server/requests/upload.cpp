#include "server/requests/upload.h"

#include <fcntl.h>

#include <algorithm>

#include <fmt/core.h>
#include <sys/mman.h>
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

std::vector<std::filesystem::path> Upload::split(
    const std::string& boundary, const std::function<std::string(const http::BodyPart&)>& ending_of) const {
  const FileHandle whole(file_, O_RDONLY);
  const auto size = static_cast<std::size_t>(whole.status().st_size);
  if (size == 0) throw http::Refusal(400, "the body is empty");
  void* bytes = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, whole.descriptor(), 0);
  if (bytes == MAP_FAILED) fail_on_file("read", file_);
  const std::shared_ptr<void> mapped(bytes, [size](void* start) { munmap(start, size); });
  std::vector<std::filesystem::path> files;
  for (const http::BodyPart& part : http::parts_of({static_cast<const char*>(bytes), size}, boundary)) {
    files.push_back(*folder_ / fmt::format("part-{}.{}", files.size() + 1, ending_of(part)));
    FileHandle(files.back(), O_WRONLY | O_CREAT | O_EXCL).write(part.content);
  }
  return files;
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

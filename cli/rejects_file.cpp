#include "cli/rejects_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "core/error.h"

namespace roost {
namespace {

std::filesystem::path create_rejects_file() {
  for (const std::filesystem::path& folder :
       {std::filesystem::path(), std::filesystem::temp_directory_path()}) {
    for (int number = 1;; ++number) {
      std::filesystem::path path =
          folder / (number == 1 ? "roost-rejects.txt" : fmt::format("roost-rejects-{}.txt", number));
      if (const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
          descriptor >= 0) {
        close(descriptor);
        return path;
      }
      if (errno != EEXIST) break;
    }
  }
  throw UnavailableError("cannot create a file for the rejected statements, here or in the temporary folder");
}

}  // namespace

void RejectsFile::add(const std::filesystem::path& input, const RejectedStatement& rejected) {
  if (path_.empty()) {
    path_ = create_rejects_file();
    out_.open(path_, std::ios::binary);
  }
  std::string comment = fmt::format("# {}:{}: {}", input.string(), rejected.line, rejected.reason);
  std::ranges::replace_if(
      comment, [](char byte) { return byte == '\n' || byte == '\r'; }, ' ');
  // At once: the load must not commit past a statement whose record could still be lost.
  out_ << comment << '\n' << rejected.text << '\n' << std::flush;
  if (!out_) throw UnavailableError("cannot write the rejected statements to " + path_.string());
}

}  // namespace roost

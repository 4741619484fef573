// The first line is a search, and the rest a text to cut a snippet from.
#include <cstdlib>

#include "core/io/utf8.h"
#include "pgext/text/functions.h"

namespace {

class NoDatabase : public roost::Database {
 public:
  void select(const roost::Sql& /*sql*/, const std::vector<roost::Cell>& /*parameters*/,
              const std::function<void(roost::Cells)>& /*consume*/) override {
    std::abort();
  }
  void emit(std::initializer_list<Result> row) override {
    if (!roost::is_valid_utf8(*std::get<roost::Cell>(*row.begin()))) std::abort();
  }
  void check_for_cancel() override {}
  std::size_t cache_bytes() const override { return 0; }
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  const std::string_view input(bytes, size);
  if (!roost::is_valid_utf8(input)) return 0;
  const std::string_view search = input.substr(0, input.find('\n'));
  const std::string literal = '"' + std::string(input.substr(search.size())) + '"';
  NoDatabase database;
  for (const char* virtuoso : {"f", "t"}) {
    try {
      roost::text::make_snippet(database, std::vector<roost::Cell>{literal, search, virtuoso, "fr", "z:20"});
    } catch (const roost::Error&) {
      // A clear refusal is right.
    }
  }
  return 0;
}

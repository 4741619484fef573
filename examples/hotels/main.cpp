#include <charconv>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "examples/hotels/generator.h"

namespace {

template <typename Number>
bool read_number(const std::string& word, Number& number) {
  const auto [end, problem] = std::from_chars(word.data(), word.data() + word.size(), number);
  return problem == std::errc() && end == word.data() + word.size() && !word.starts_with('-');
}

bool write_queries(const std::filesystem::path& folder) {
  std::error_code ignored;  // writing then fails
  std::filesystem::create_directories(folder, ignored);
  for (const roost::hotels::SearchQuery& query : roost::hotels::search_queries()) {
    if (!(std::ofstream(folder / (query.name() + ".rq")) << query.text << std::flush)) return false;
  }
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  int hotels = roost::hotels::papers_hotel_count;
  std::uint64_t seed = 0;
  bool written = false;
  if (words.size() == 2 && words[0] == "--queries") {
    written = write_queries(words[1]);
  } else if (words.size() <= 2 && (words.empty() || read_number(words[0], hotels)) &&
             (words.size() < 2 || read_number(words[1], seed))) {
    roost::hotels::generate(hotels, seed, std::cout);
    written = static_cast<bool>(std::cout.flush());
  } else {
    std::cerr
        << "Usage: generate-hotels [HOTELS [SEED]] > data.ttl\n       generate-hotels --queries FOLDER\n";
    return 2;
  }
  if (!written) std::cerr << "generate-hotels: cannot write\n";
  return written ? 0 : 1;
}

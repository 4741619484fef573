// Records of any length in a scratch file.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "loader/holders/scratch_file.h"
#include "mapper/mapping.h"

namespace roost {

struct Record {
  ResourceId id = 0;
  std::uint64_t extra = 0;
  std::string_view bytes;
};

void append_record(ScratchFile& file, const Record& record);

// Reads the records in a part of a file.
class RecordCursor {
 public:
  RecordCursor(ScratchFile& file, std::uint64_t begin, std::uint64_t end, std::size_t buffer_bytes);

  // Null at the end. The record lasts until the next call.
  const Record* next();

 private:
  void fill(std::size_t wanted);

  ScratchFile* file_;
  std::uint64_t offset_;
  std::uint64_t end_;
  std::size_t buffer_bytes_;
  std::vector<char> buffer_;
  std::size_t consumed_ = 0;
  Record record_;
};

}  // namespace roost

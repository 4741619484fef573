// Shares an input in a line format among parser threads.
#pragma once

#include <mutex>
#include <string>

#include "core/io/byte_source.h"
#include "core/parse/parcel_channel.h"
#include "core/parse/text_window.h"

namespace roost::parse {

// Cuts N-Triples or N-Quads into chunks of whole lines, for any number of threads to parse.
class LineChunks {
 public:
  explicit LineChunks(ByteSource& text) : text_(text) {}

  // Each thread calls this. It reads a chunk itself, so that the bytes are in its cache.
  void parse_all(const ParseSettings& settings, ParcelChannel& channel);

 private:
  void read_chunk(TextWindow& chunk);

  ByteSource& text_;
  std::mutex mutex_;
  std::string partial_line_;
  bool ended_ = false;
};

}  // namespace roost::parse

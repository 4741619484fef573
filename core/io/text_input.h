// Stacks the sources that turn a file into text.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/io/peekable_source.h"

namespace roost {

// Stored bytes as UTF-8 text: decompressed, converted and without a byte-order mark.
class TextInput {
 public:
  // `name` is for messages.
  TextInput(ByteSource& stored, const std::string& name);

  PeekableSource& text() { return *text_; }
  bool compressed() const { return compressed_; }

 private:
  void push(ByteSource& source);
  bool push_if_any(std::unique_ptr<ByteSource> source);

  std::vector<std::unique_ptr<ByteSource>> layers_;
  PeekableSource* text_ = nullptr;
  bool compressed_ = false;
};

}  // namespace roost

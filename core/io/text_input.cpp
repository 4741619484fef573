#include "core/io/text_input.h"

#include <utility>

#include "core/io/decompression.h"
#include "core/io/transcoding.h"

namespace roost {

TextInput::TextInput(ByteSource& stored, const std::string& name) {
  push(stored);
  compressed_ = push_if_any(open_decompressed(*text_, name));
  // A web server may compress a compressed file again.
  if (compressed_) push_if_any(open_decompressed(*text_, name));
  push_if_any(open_transcoded(*text_, name));
}

void TextInput::push(ByteSource& source) {
  auto peekable = std::make_unique<PeekableSource>(source);
  text_ = peekable.get();
  layers_.push_back(std::move(peekable));
}

bool TextInput::push_if_any(std::unique_ptr<ByteSource> source) {
  if (!source) return false;
  layers_.push_back(std::move(source));
  push(*layers_.back());
  return true;
}

}  // namespace roost

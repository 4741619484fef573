// Converts input in other encodings to UTF-8.
#pragma once

#include <memory>
#include <string>

#include "core/io/peekable_source.h"

namespace roost {

// Drops a byte-order mark from `text`. Returns it converted to UTF-8 if it is UTF-16 or UTF-32, or if it
// starts with an XML declaration that names another encoding; else null.
std::unique_ptr<ByteSource> open_transcoded(PeekableSource& text, const std::string& name);

}  // namespace roost

// Reads gzip, zstd, bzip2 and xz as a stream.
#pragma once

#include <memory>
#include <string>

#include "core/error.h"
#include "core/io/peekable_source.h"

namespace roost {

// Compressed data that is truncated or corrupt.
class DamagedArchive : public Error {
 public:
  using Error::Error;
};

// The content of every stream in `stored`, if that starts as gzip, zstd, bzip2 or xz does; else null.
std::unique_ptr<ByteSource> open_decompressed(PeekableSource& stored, const std::string& name);

}  // namespace roost

// Keeps any number of statements for later, in bounded memory.
#pragma once

#include <cstddef>
#include <cstdio>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/rdf/term.h"

namespace roost::sparql {

// Statements kept for later, in batches. Only the last batch is in memory; the others are in a
// nameless file in the temporary folder.
class QuadSpool {
 public:
  // At most this many statements in a batch, and fewer if they are large.
  explicit QuadSpool(std::size_t batch_size = 100'000) : batch_size_(batch_size) {}

  void add(Quad quad);

  // Passes on every statement, in order, and leaves the spool empty.
  void drain(const std::function<void(std::span<const Quad>)>& consume);

 private:
  struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  void spill();

  std::size_t batch_size_;
  std::vector<Quad> batch_;
  std::size_t batch_bytes_ = 0;
  std::unique_ptr<std::FILE, FileCloser> file_;
  std::vector<std::size_t> spilled_sizes_;
};

}  // namespace roost::sparql

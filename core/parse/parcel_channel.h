// Carries batches and faults from parser threads to the consumer, in the input's order.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <string>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/parse/reader.h"

namespace roost::parse {

// A fault that ends the read. The reader adds the input's name.
class ParseError : public ClassifiedError {
 public:
  ParseError(std::uint64_t line, std::uint64_t column, const std::string& cause,
             ErrorKind kind = ErrorKind::bad_input)
      : ClassifiedError(kind, cause), line_(line), column_(column) {}
  std::uint64_t line() const { return line_; }
  std::uint64_t column() const { return column_; }

 private:
  std::uint64_t line_;
  std::uint64_t column_;
};

// The same fault, saying why --skip-bad does not help.
inline ParseError unskippable(const ParseError& fault, std::string_view why) {
  return {fault.line(), fault.column(),
          std::string(fault.what()).append(" (--skip-bad cannot go on: ").append(why) + ")", fault.kind()};
}

// The same fault, for input that may be valid but is past one of size_limits.h.
inline ParseError past_limit(const ParseError& fault) {
  return {fault.line(), fault.column(), fault.what(), ErrorKind::limit};
}

struct ParseSettings {
  RdfFormat format = RdfFormat::turtle;
  std::string base;  // empty if there is none
  bool skip_bad = false;
};

// All that a parser found in one stretch of the input.
struct Parcel {
  StatementBatch batch;
  std::vector<RejectedStatement> rejects;
  std::vector<std::pair<std::string, std::string>> prefixes;
  // Added to the line numbers of later parcels, for parsers that see only their own chunk.
  std::uint64_t lines = 0;
  std::exception_ptr failure;  // follows the statements
  bool last = false;
};

// Carries parcels from parsers to the consumer, in the order in which they were acquired. The parcels
// are recycled, which bounds memory and spares page faults.
class ParcelChannel {
 public:
  using Deliver = std::function<void(Parcel&)>;

  // Runs `produce` on `threads` new threads and `deliver` on this one, until the last parcel or an
  // exception. With no threads, both run on this one.
  static void run(unsigned threads, const std::function<void(ParcelChannel&)>& produce,
                  const Deliver& deliver);

  // Waits for a free parcel; its batch is left for a BatchBuilder to empty.
  Parcel& acquire();
  void publish(Parcel& parcel);

  // Unwinds a producer once the consumer has stopped. No std::exception, so that parsers let it pass.
  struct Closed {};

 private:
  struct Slot {
    Parcel parcel;
    bool published = false;
  };

  ParcelChannel(unsigned threads, const Deliver& deliver);
  void deliver_all();
  void close(std::exception_ptr failure);

  const Deliver& deliver_;
  bool threaded_;
  std::vector<Slot> slots_;
  std::mutex mutex_;
  std::condition_variable freed_;
  std::condition_variable published_;
  std::uint64_t acquired_ = 0;
  std::uint64_t delivered_ = 0;
  std::atomic<bool> closed_ = false;
  std::exception_ptr failure_;  // what closed the channel
};

}  // namespace roost::parse

#include "core/io/read_cancellation.h"

#include "core/interrupt.h"

namespace roost {
namespace {

thread_local const std::atomic<bool>* thread_cancelled = nullptr;

}  // namespace

ReadCancellation::ReadCancellation(const std::atomic<bool>& cancelled) { thread_cancelled = &cancelled; }

ReadCancellation::~ReadCancellation() { thread_cancelled = nullptr; }

void ReadCancellation::check() {
  if (thread_cancelled != nullptr && *thread_cancelled) throw Interrupted();
  throw_if_interrupted();
}

}  // namespace roost

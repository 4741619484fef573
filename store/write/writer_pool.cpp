#include "store/write/writer_pool.h"

#include "store/write/derived_objects.h"

namespace roost::store {
namespace {

// A writer remembers each datatype and language tag that it has met.
constexpr std::size_t max_remembered_tags = 10'000;

}  // namespace

std::unique_ptr<SharedWriter> WriterPool::take_idle() {
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) return nullptr;
  std::unique_ptr<SharedWriter> writer = std::move(idle_.back());
  idle_.pop_back();
  return writer;
}

void WriterPool::run(std::unique_ptr<SharedWriter>& writer, const std::function<void(SharedWriter&)>& work,
                     Cancellation* cancellation) {
  Cancellation::Watch watch(cancellation, writer->connection());
  const auto give_back = [&] {
    // The server may yet act on a request to cancel, and hit the next borrower.
    if (watch.end() || writer->tags().size() > max_remembered_tags) return;
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(writer));
  };
  try {
    work(*writer);
  } catch (const DatabaseError& error) {
    const std::lock_guard lock(mutex_);
    if (is_lost_connection(error)) idle_.clear();  // most likely, so are they
    throw;
  } catch (...) {
    give_back();
    throw;
  }
  give_back();
}

void WriterPool::lend(const std::function<void(SharedWriter&)>& work, Cancellation* cancellation) {
  std::unique_ptr<SharedWriter> writer = take_idle();
  try {
    if (writer) return run(writer, work, cancellation);
  } catch (const DatabaseError& error) {
    if (!is_lost_connection(error) || writer->may_have_committed()) throw;
  }
  writer = std::make_unique<SharedWriter>(Connection(location_.open_or_create().conninfo), location_.schema,
                                          derived_objects());
  run(writer, work, cancellation);
}

}  // namespace roost::store

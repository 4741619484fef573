#include "core/parse/parcel_channel.h"

#include <thread>

#include "core/io/read_cancellation.h"

namespace roost::parse {

// Spare parcels let the parsers go on while the consumer is busy with one.
ParcelChannel::ParcelChannel(unsigned threads, const Deliver& deliver)
    : deliver_(deliver), threaded_(threads != 0), slots_(threaded_ ? threads + 4 : 1) {}

void ParcelChannel::run(unsigned threads, const std::function<void(ParcelChannel&)>& produce,
                        const Deliver& deliver) {
  ParcelChannel channel(threads, deliver);
  const auto run_producer = [&] {
    try {
      produce(channel);
    } catch (const Closed&) {
      return;
    } catch (...) {
      channel.close(std::current_exception());
    }
  };
  if (threads == 0) run_producer();
  std::vector<std::jthread> producers;
  try {
    for (unsigned i = 0; i < threads; ++i) {
      producers.emplace_back([&] {
        const ReadCancellation cancellation(channel.closed_);
        run_producer();
      });
    }
    if (threads != 0) channel.deliver_all();
    channel.close(nullptr);
  } catch (...) {
    channel.close(std::current_exception());
  }
  producers.clear();
  if (channel.failure_) std::rethrow_exception(channel.failure_);
}

Parcel& ParcelChannel::acquire() {
  std::unique_lock lock(mutex_);
  freed_.wait(lock, [&] { return closed_ || !threaded_ || acquired_ - delivered_ < slots_.size(); });
  if (closed_) throw Closed();
  Parcel& parcel = slots_[acquired_++ % slots_.size()].parcel;
  parcel.rejects.clear();
  parcel.prefixes.clear();
  return parcel;
}

void ParcelChannel::publish(Parcel& parcel) {
  if (!threaded_) {
    try {
      deliver_(parcel);
    } catch (...) {
      close(std::current_exception());
      throw Closed();
    }
    return;
  }
  {
    const std::lock_guard lock(mutex_);
    for (Slot& slot : slots_) slot.published = slot.published || &slot.parcel == &parcel;
  }
  published_.notify_one();
}

void ParcelChannel::deliver_all() {
  std::unique_lock lock(mutex_);
  while (true) {
    Slot& slot = slots_[delivered_ % slots_.size()];
    published_.wait(lock, [&] { return slot.published || closed_; });
    if (closed_) return;
    lock.unlock();
    deliver_(slot.parcel);
    if (slot.parcel.last) return;
    lock.lock();
    slot.published = false;
    ++delivered_;
    freed_.notify_one();
  }
}

void ParcelChannel::close(std::exception_ptr failure) {
  const std::lock_guard lock(mutex_);
  if (!closed_) failure_ = std::move(failure);
  closed_ = true;
  freed_.notify_all();
  published_.notify_all();
}

}  // namespace roost::parse

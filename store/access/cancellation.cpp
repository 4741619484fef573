#include "store/access/cancellation.h"

namespace roost::store {

void Cancellation::request() {
  const std::lock_guard lock(mutex_);
  requested_ = true;
  if (connection_) connection_->cancel();
}

Cancellation::Watch::Watch(Cancellation* cancellation, const Connection& connection)
    : cancellation_(cancellation) {
  if (cancellation_ == nullptr) return;
  const std::lock_guard lock(cancellation_->mutex_);
  cancellation_->connection_ = connection;
}

bool Cancellation::Watch::end() {
  if (cancellation_ == nullptr) return false;
  const std::lock_guard lock(cancellation_->mutex_);
  cancellation_->connection_.reset();
  return cancellation_->requested_;
}

}  // namespace roost::store

#include "loader/write/session_pool.h"

#include "core/interrupt.h"

namespace roost {

SessionPool::SessionPool(StoreWriter& writer, std::size_t wanted) {
  while (writer.commits_in_steps() && wanted > 1 && sessions_.size() < wanted) {
    try {
      Connection session(writer.address().conninfo);
      join_writer(session, writer.address().schema);
      // The writer's next commit makes these durable too, and only that commit declares them done.
      session.pin_setting("synchronous_commit = off");
      // Starts the disk on rows as they are written, so that a commit has little left to wait for.
      session.pin_setting("backend_flush_after = '2MB'");
      sessions_.push_back(session);
    } catch (const Interrupted&) {
      throw;
    } catch (const Error&) {
      break;  // If the server is gone rather than full, the next statement will say so.
    }
  }
  is_writers_own_ = sessions_.empty();
  if (is_writers_own_) sessions_.push_back(writer.connection());
}

}  // namespace roost

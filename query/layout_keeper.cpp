#include "query/layout_keeper.h"

#include "query/index/index_keeper.h"
#include "query/saved_views.h"

namespace roost {
namespace {

class LayoutKeeper : public LayoutObserver {
 public:
  void release_tables(Connection& connection, const Mapping& current) override {
    release_saved_views(connection, current);
  }

  void mapping_changed(Connection& connection, const Mapping& next) override {
    adapt_indexes(connection, next);
    adapt_saved_views(connection, next);
  }
};

}  // namespace

LayoutObserver& layout_keeper() {
  static LayoutKeeper keeper;
  return keeper;
}

}  // namespace roost

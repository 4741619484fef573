#include "store/write/derived_objects.h"

#include "indexes/passes.h"
#include "indexes/upkeep/index_keeper.h"
#include "query/views/saved_views.h"

namespace roost::store {
namespace {

class DerivedObjects : public LayoutObserver {
 public:
  void release_tables(Connection& connection, const Mapping& current) override {
    release_saved_views(connection, current);
  }

  // A view may read an index, so the indexes come first.
  void mapping_changed(Connection& connection, const Mapping& next) override {
    adapt_indexes(connection, next);
    adapt_saved_views(connection, next, sparql::index_pipeline());
  }
};

}  // namespace

LayoutObserver& derived_objects() {
  static DerivedObjects objects;
  return objects;
}

}  // namespace roost::store

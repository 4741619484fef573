// Indexes and saved views.
#include "indexes/passes.h"
#include "mapper/catalog/own_objects.h"
#include "mapper/catalog/snapshot.h"
#include "store/store.h"
#include "store/write/writing.h"

namespace roost::store {

std::string Store::create_index(const BitsetRequest& request, const Notify& notify) const {
  return create_bitset_index(writing_to_existing(location_.open(), notify).writer(), request);
}

std::string Store::create_index(const FacetIndexRequest& request, const Notify& notify) const {
  return create_facet_index(writing_to_existing(location_.open(), notify).writer(), request);
}

std::string Store::create_index(const TextIndexRequest& request, const Notify& notify) const {
  return create_text_index(writing_to_existing(location_.open(), notify).writer(), request);
}

void Store::drop_index(const std::string& name, const Notify& notify) const {
  roost::drop_index(writing_to_existing(location_.open(), notify).writer(), name);
}

std::vector<IndexStatus> Store::indexes() const {
  Connection connection(location_.open().conninfo);
  const Snapshot snapshot(connection, location_.schema);
  return list_indexes(connection, snapshot.mapping());
}

std::string Store::save_view(const ViewDefinition& definition, const Notify& notify) const {
  Writing writing = writing_to_existing(location_.open(), notify);
  StoreWriter& writer = writing.writer();
  const NewObjects made(writer.connection(), location_.schema);
  std::string columns =
      roost::save_view(writer.connection(), writer.mapping(), sparql::index_pipeline(), definition);
  made.adopt();
  writer.commit();
  return columns;
}

}  // namespace roost::store

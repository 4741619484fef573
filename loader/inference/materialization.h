// Stores what rules conclude, and keeps it true as the data changes.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>

#include "core/pg/binary_rows.h"
#include "loader/holders/tag_table.h"
#include "loader/inference/fact_log.h"
#include "loader/job/progress.h"
#include "loader/rows/mapping_index.h"
#include "loader/write/merger.h"
#include "loader/write/store_writer.h"

// Each works in the writer's transaction, on a store whose tables are indexed.
namespace roost {

// Compiles the rules of the store's ontology, and stores all that follows. The store has no inferred facts.
void infer_everything(StoreWriter& writer, Progress& progress);

void remove_inferred_facts(StoreWriter& writer);

// Null if inference is off.
std::unique_ptr<ChangeListener> keep_inference_true(WriteTransaction& writer);

class InferenceUpdate : public ChangeListener {
 public:
  InferenceUpdate(WriteTransaction& writer);

  void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) override;
  void finish(std::map<std::string, std::uint64_t>& rows_written) override;

 private:
  void note(ResourceId subject, const Value& value);
  void send_changes();

  WriteTransaction& writer_;
  const TagTable& tags_;
  MappingIndex index_;
  std::vector<Rule> rules_;
  std::set<ResourceId> predicates_in_rules_;
  bool removes_ = false;
  BinaryRows unsent_;
  std::optional<FactLog> changes_;
};

}  // namespace roost

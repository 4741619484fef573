#include "loader/inference/inference_update.h"

#include <any>

#include "core/sql/array_text.h"
#include "loader/inference/propagation.h"
#include "loader/inference/retraction.h"
#include "loader/inference/row_placement.h"
#include "loader/rows/placement.h"
#include "loader/write/index_refresh.h"
#include "mapper/catalog/stored_rules.h"
#include "mapper/sorted_list.h"
#include "mapper/values/stored_text.h"

namespace roost {
namespace {

const std::shared_ptr<RuleProgram>& program_of(WriteTransaction& writer) {
  if (!writer.cache().has_value()) {
    writer.cache() =
        std::make_shared<RuleProgram>(writer.mapping(), read_rules(writer.connection(), writer.mapping()));
  }
  return std::any_cast<const std::shared_ptr<RuleProgram>&>(writer.cache());
}

void tell_indexes(WriteTransaction& writer, const FactCodec& codec, const RuleRunner::Balance& balance) {
  if (writer.mapping().indexes.empty()) return;
  for (const bool of_literals : {false, true}) {
    Facts facts = balance.gained;
    append(facts, balance.lost);
    std::erase_if(facts, [&](const Fact& fact) { return fact.is_literal != of_literals; });
    if (!facts.empty())
      refresh_indexes(writer, format_sql("SELECT * FROM {} given", given_facts_sql(of_literals)),
                      codec.parameters(facts));
  }
}

class InferenceUpdate : public ChangeListener {
 public:
  explicit InferenceUpdate(WriteTransaction& writer) : writer_(writer) {}

  void note(ResourceId subject, std::span<const Value> values, std::span<const Value> removed) override {
    const std::size_t known = changes_.size();
    for (const Value& value : removed) note(subject, value);
    if (changes_.size() > known) removes_ = true;
    for (const Value& value : values) {
      if (value.stored == Place::nowhere) note(subject, value);
    }
    if (changes_.size() == known) return;
    subjects_.push_back(subject);
    if (removes_) return;
    const MappingIndex& index = writer_.placement().index;
    for (const Value& value : values) {
      if (value.stored != Place::nowhere && (index.asserted_class(value) || index.inferred_class(value)))
        held_[subject].push_back(value.object);
    }
  }

  void finish(RowCounts& rows_written) override {
    if (changes_.empty()) return;
    writer_.take_turn();
    RuleRunner runner(writer_, program_of(writer_), codec_);
    // A row leaves out the inferred classes that its others imply, so it may now lack one that stays true.
    std::vector<ResourceId> reclassified;
    if (removes_) {
      std::ranges::set_intersection(retract(runner, std::move(changes_)), subjects_,
                                    std::back_inserter(reclassified));
    } else {
      propagate_asserted(runner, std::move(changes_), std::move(held_));
    }

    const RuleRunner::Balance balance = runner.take_balance();
    for (const Facts* facts : {&balance.gained, &balance.lost}) {
      for (const Fact& fact : *facts) {
        if (fact.is_membership() && fact.object > 0) reclassified.push_back(fact.subject);
      }
    }
    sort_unique(reclassified);
    reclassify_rows(writer_, runner, reclassified, rows_written);
    insert_all(reclassified, subjects_);
    mark_inferred_facts(writer_, runner, balance.gained, reclassified);
    if (!balance.gained.empty()) rows_written["roost_inferred"] += balance.gained.size();
    tell_indexes(writer_, codec_, balance);
  }

 private:
  void note(ResourceId subject, const Value& value) {
    const std::optional<ClassIndex> type = writer_.placement().index.asserted_class(value);
    if (value.graph != 0 || type == thing_class) return;
    Fact fact{subject, type ? member_of_class : value.predicate, value.object, value.object == 0};
    if (!program_of(writer_)->is_affected_by(fact.kind())) return;
    if (fact.is_literal) {
      const auto& tag = writer_.tags()[value.tag];
      fact.object = codec_.number(to_stored_text(value.lexical), tag.datatype, tag.language);
    }
    changes_.push_back(fact);
  }

  WriteTransaction& writer_;
  FactCodec codec_;
  Facts changes_;
  bool removes_ = false;
  std::vector<ResourceId> subjects_;  // of the changes, in order
  HeldClasses held_;
};

}  // namespace

std::unique_ptr<ChangeListener> keep_inference_true(WriteTransaction& writer) {
  return writer.mapping().inference == Inference::on ? std::make_unique<InferenceUpdate>(writer) : nullptr;
}

}  // namespace roost

#include "core/parse/statement_sink.h"

#include <utility>

#include "core/parse/size_limits.h"

namespace roost::parse {

StatementSink::StatementSink(ParcelChannel& channel) : channel_(channel) { start_parcel(); }

void StatementSink::run(ParcelChannel& channel, const std::function<void(StatementSink&)>& parse) {
  StatementSink sink(channel);
  try {
    parse(sink);
  } catch (const std::exception&) {
    // What a failed read delivers must be the start of what a read that skips the fault would.
    sink.retract();
    sink.parcel_->failure = std::current_exception();
  }
  sink.parcel_->last = true;
  channel.publish(*sink.parcel_);
}

void StatementSink::add(const TermView& subject, std::string_view predicate, const TermView& object,
                        const Term* graph) {
  send_if_full();
  builder_.add(subject, predicate, object, graph);
}

void StatementSink::add_prefix(std::string_view name, std::string_view iri) {
  send_if_full();
  parcel_->prefixes.emplace_back(name, iri);
  notes_size_ += 2 * sizeof(std::string) + name.size() + iri.size();
}

void StatementSink::reject(RejectedStatement statement) {
  send_if_full();
  notes_size_ += sizeof(statement) + statement.reason.size() + statement.text.size();
  parcel_->rejects.push_back(std::move(statement));
}

void StatementSink::hold() {
  holding_ = false;
  send_if_full();
  holding_ = true;
  held_from_ = builder_.mark();
}

bool StatementSink::retract() {
  if (holding_) builder_.roll_back(held_from_);
  return std::exchange(holding_, false);
}

void StatementSink::make_blank(Term& node) {
  node.kind = TermKind::blank;
  node.value.assign("_").append(std::to_string(++generated_blanks_));
}

void StatementSink::name_blank(Term& node, std::string_view written_label) {
  node.kind = TermKind::blank;
  if (written_label.ends_with('.')) {  // as rdf:nodeID may, and N-Triples may not
    node.value.assign("_-").append(written_label).append("_");
  } else {
    node.value.assign(written_label.starts_with('_') ? "_" : "").append(written_label);
  }
}

void StatementSink::start_parcel() {
  parcel_ = &channel_.acquire();
  builder_.start(parcel_->batch);
  notes_size_ = 0;
  holding_ = false;
}

void StatementSink::send_if_full() {
  const StatementBatch& batch = parcel_->batch;
  const std::size_t size =
      batch.text.size() + batch.statements.size() * sizeof(StatementBatch::Statement) + notes_size_;
  if (size < (holding_ ? max_skippable_size : chunk_size / 2)) return;
  channel_.publish(*parcel_);
  start_parcel();
}

}  // namespace roost::parse

#include "core/parse/batch_builder.h"

// Inlining pays for short names, but the static analyser then reports on xxHash itself.
#ifndef __clang_analyzer__
#define XXH_INLINE_ALL
#endif
#include <xxhash.h>

#include <algorithm>

#include "core/error.h"
#include "core/parse/size_limits.h"
#include "core/rdf/vocabulary.h"

namespace roost::parse {
namespace {

std::uint32_t hash_of_name(std::string_view text) {
  return static_cast<std::uint32_t>(XXH3_64bits(text.data(), text.size()));
}

}  // namespace

void BatchBuilder::Index::clear() {
  constexpr std::size_t least_slots = 64;
  slots_.assign(std::max(slots_.size(), least_slots), StatementBatch::none);
  hashes_.clear();
}

template <typename Matches>
std::uint32_t BatchBuilder::Index::find_or_add(std::uint32_t hash, Matches matches) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = hash & mask;
  for (; slots_[slot] != StatementBatch::none; slot = (slot + 1) & mask) {
    if (hashes_[slots_[slot]] == hash && matches(slots_[slot])) return slots_[slot];
  }
  const auto number = static_cast<std::uint32_t>(hashes_.size());
  slots_[slot] = number;
  hashes_.push_back(hash);
  if (hashes_.size() * 4 > slots_.size()) grow();
  return number;
}

std::uint32_t& BatchBuilder::Index::slot_holding(std::uint32_t number, std::uint32_t hash) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t slot = hash & mask;
  while (slots_[slot] != number) slot = (slot + 1) & mask;
  return slots_[slot];
}

void BatchBuilder::Index::grow() {
  slots_.assign(slots_.size() * 2, StatementBatch::none);
  for (std::uint32_t number = 0; number < hashes_.size(); ++number) {
    slot_holding(StatementBatch::none, hashes_[number]) = number;
  }
}

// Removing the newest first leaves no gap in the probe sequence of an older number.
void BatchBuilder::Index::shrink_to(std::size_t size) {
  for (; hashes_.size() > size; hashes_.pop_back()) {
    slot_holding(static_cast<std::uint32_t>(hashes_.size() - 1), hashes_.back()) = StatementBatch::none;
  }
}

void BatchBuilder::start(StatementBatch& batch) {
  batch_ = &batch;
  resources_.clear();
  tags_.clear();
  roll_back({});
  if (batch.text.capacity() > 4 * chunk_size) batch.text.shrink_to_fit();
}

std::uint32_t BatchBuilder::resource(std::string_view name, bool blank) {
  auto& resources = batch_->resources;
  const std::uint32_t number = resources_.find_or_add(hash_of_name(name), [&](std::uint32_t known) {
    return (*batch_)[resources[known].name] == name && resources[known].blank == blank;
  });
  if (number == resources.size()) resources.push_back({store(name), blank});
  return number;
}

void BatchBuilder::set_literal(StatementBatch::Statement& statement, std::string_view lexical,
                               std::string_view datatype, std::string_view language) {
  if (datatype == xsd::string) datatype = {};
  auto& tags = batch_->tags;
  statement.tag =
      tags_.find_or_add(hash_of_name(language.empty() ? datatype : language), [&](std::uint32_t known) {
        return (*batch_)[tags[known].datatype] == datatype && (*batch_)[tags[known].language] == language;
      });
  if (statement.tag == tags.size()) tags.push_back({store(datatype), store(language)});
  statement.lexical = store(lexical);
}

void BatchBuilder::add(const TermView& subject, std::string_view predicate, const TermView& object,
                       const Term* graph) {
  StatementBatch::Statement statement;
  statement.subject = resource(subject.value, subject.kind == TermKind::blank);
  statement.predicate = resource(predicate, false);
  if (object.kind == TermKind::literal) {
    set_literal(statement, object.value, object.datatype, object.language);
  } else {
    statement.object = resource(object.value, object.kind == TermKind::blank);
  }
  if (graph != nullptr) statement.graph = resource(graph->value, graph->kind == TermKind::blank);
  add(statement);
}

void BatchBuilder::roll_back(const Mark& mark) {
  resources_.shrink_to(mark.resources);
  tags_.shrink_to(mark.tags);
  batch_->text.resize(mark.text);
  batch_->resources.resize(mark.resources);
  batch_->tags.resize(mark.tags);
  batch_->statements.resize(mark.statements);
}

StatementBatch::Slice BatchBuilder::store(std::string_view text) {
  const std::size_t offset = batch_->text.size();
  if (offset + text.size() > StatementBatch::none)
    throw LimitError("the terms of one statement exceed 4 GiB");
  batch_->text += text;
  return {static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(text.size())};
}

}  // namespace roost::parse

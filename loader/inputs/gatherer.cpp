#include "loader/inputs/gatherer.h"

#include "core/interrupt.h"
#include "loader/holders/value.h"

namespace roost {
namespace {

// Of --memory, for the buffer and the flush that is under way. The rest is for the rows of that flush,
// and for the allocator's waste.
constexpr std::size_t holders_percent = 70;

// A holder that is always in use leaves after this many turnovers of the buffer all the same,
// or the ledger could never move past its first statement.
constexpr std::size_t max_turnovers = 2;

std::uint64_t total_bytes(const std::vector<std::filesystem::path>& paths) {
  std::uint64_t total = 0;
  for (const std::filesystem::path& path : paths) {
    if (!is_rereadable(path)) return 0;
    total += std::filesystem::file_size(path);
  }
  return total;
}

// Which resources a statement uses other than as its graph.
std::vector<bool> used_in_triples(const StatementBatch& batch) {
  std::vector<bool> used(batch.resources.size());
  for (const StatementBatch::Statement& statement : batch.statements) {
    for (const std::uint32_t resource : {statement.subject, statement.predicate, statement.object}) {
      if (resource != StatementBatch::none) used[resource] = true;
    }
  }
  return used;
}

}  // namespace

Gatherer::Gatherer(Context context, Outlet& outlet) : context_(std::move(context)), outlet_(outlet) {}

ReadCounts Gatherer::read() {
  context_.progress.begin_phase("read", total_bytes(context_.input.paths));
  if (!context_.input.graph.empty()) default_graph_ = context_.uris.resolve({context_.input.graph}).front();
  for (std::size_t input = 0; input < context_.input.paths.size(); ++input) read_input(input);
  counts_.statements = position_;
  return counts_;
}

// In pieces no larger than a usual flush, since holders take more memory on their way out.
void Gatherer::drain() {
  const std::size_t piece = buffer_limit() / 100 * context_.budget.flush_percent + 1;
  while (buffer_.bytes() > piece)
    outlet_.flush(buffer_.take(std::max<std::size_t>(1, piece * 100 / buffer_.bytes())), *this);
  outlet_.flush(buffer_.take(100), *this);
}

void Gatherer::read_input(std::size_t input) {
  const InputOptions& options = context_.input;
  const std::filesystem::path& path = options.paths[input];
  ReadOptions reading{
      .name = path, .format = options.format, .base = options.base, .jobs = context_.budget.jobs};
  reading.on_prefix = [&](std::string_view name, std::string_view iri) {
    vocabulary_.note_prefix(name, iri);
  };
  if (options.on_reject) {
    reading.on_reject = [&](const RejectedStatement& rejected) {
      ++counts_.rejected;
      options.on_reject(path, rejected);
    };
  }
  input_starts_.push_back(position_);
  blank_prefix_.clear();
  const Position durable_until = position_ + context_.ledger.durable_statements(input);

  InputStream stream(path, context_.scratch, context_.progress);
  read_statements(stream, reading, [&](const StatementBatch& batch) {
    throw_if_interrupted();
    // A batch that is only partly durable is loaded whole: the repeats vanish like any others.
    if (position_ + batch.statements.size() <= durable_until) {
      position_ += batch.statements.size();
      counts_.resumed += batch.statements.size();
    } else {
      hold(batch, resolve(batch, input, stream));
    }
    context_.progress.count_statements(batch.statements.size());
  });
  counts_.by_input.push_back(position_ - input_starts_.back());
}

std::vector<ResourceId> Gatherer::resolve(const StatementBatch& batch, std::size_t input,
                                          InputStream& stream) {
  const std::vector<bool> used = context_.input.merge_graphs ? used_in_triples(batch) : std::vector<bool>();
  std::deque<std::string> blank_names;
  std::vector<std::string_view> names;
  names.reserve(batch.resources.size());
  for (const StatementBatch::Resource& resource : batch.resources) {
    if (!used.empty() && !used[names.size()]) {
      names.push_back(
          batch[batch.resources[batch.statements.front().predicate].name]);  // any that is needed anyway
    } else if (resource.blank) {
      if (blank_prefix_.empty())
        blank_prefix_ = "_:b" + context_.ledger.blank_scope(input, stream.digest()) + "_";
      names.emplace_back(blank_names.emplace_back(blank_prefix_).append(batch[resource.name]));
    } else {
      names.push_back(batch[resource.name]);
    }
  }
  return context_.uris.resolve(names);
}

void Gatherer::hold(const StatementBatch& batch, const std::vector<ResourceId>& ids) {
  std::vector<std::uint32_t> tags;
  for (const auto& tag : batch.tags)
    tags.push_back(context_.tags.number(batch[tag.datatype], batch[tag.language]));

  std::string packed;
  const auto& statements = batch.statements;
  for (std::size_t begin = 0, end = 0; begin < statements.size(); begin = end) {
    const std::uint32_t subject = statements[begin].subject;
    packed.clear();
    for (; end < statements.size() && statements[end].subject == subject; ++end) {
      const StatementBatch::Statement& statement = statements[end];
      Value value{.graph = default_graph_, .predicate = ids[statement.predicate]};
      if (statement.graph != StatementBatch::none) {
        ++counts_.quads;
        if (!context_.input.merge_graphs) value.graph = ids[statement.graph];
      }
      if (statement.object != StatementBatch::none) {
        value.object = ids[statement.object];
      } else {
        value.tag = tags[statement.tag];
        value.lexical = batch[statement.lexical];
      }
      pack_value(packed, value);

      if (!context_.count_vocabulary || value.graph != 0) continue;
      vocabulary_.count_property(value.predicate, batch[batch.resources[statement.predicate].name]);
      if (value.predicate == context_.type_id && value.object != 0 &&
          !batch.resources[statement.object].blank) {
        vocabulary_.count_class(value.object, batch[batch.resources[statement.object].name]);
      }
    }
    buffer_.add(ids[subject], packed, position_);
    position_ += end - begin;
    flush_if_full();
  }
}

std::size_t Gatherer::buffer_limit() const {
  const Budget& budget = context_.budget;
  return std::min(budget.memory / (100 + budget.flush_percent) * holders_percent,
                  outlet_.useful_buffer_bytes());
}

void Gatherer::flush_if_full() {
  const Budget& budget = context_.budget;
  const std::size_t limit = buffer_limit();
  if (buffer_.bytes() + std::min(outlet_.bytes(), limit / 2) <= limit) return;

  Position begun_before = 0;
  recent_flushes_.push_back(position_);
  if (recent_flushes_.size() > max_turnovers * 100 / budget.flush_percent) {
    begun_before = recent_flushes_.front();
    recent_flushes_.pop_front();
  }
  outlet_.flush(buffer_.take(budget.flush_percent, begun_before), *this);
}

void Gatherer::mark_flushed_as_durable() {
  const Position durable = buffer_.earliest().value_or(position_);
  for (std::size_t input = 0; input < input_starts_.size() && input_starts_[input] < durable; ++input) {
    const Position end = input + 1 < input_starts_.size() ? input_starts_[input + 1] : position_;
    context_.ledger.set_durable(input, std::min(end, durable) - input_starts_[input]);
  }
}

}  // namespace roost

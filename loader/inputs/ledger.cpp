#include "loader/inputs/ledger.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "core/io/utf8.h"
#include "core/sql/format.h"
#include "loader/inputs/input_stream.h"

namespace roost {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view pipe_path = "-";

std::string ledger_path(const fs::path& path) {
  if (!is_rereadable(path)) return std::string(pipe_path);
  std::string full = fs::canonical(path);
  if (is_valid_utf8(full)) return full;
  std::string escaped;
  for (const char byte : full) {
    const auto code = static_cast<unsigned char>(byte);
    escaped += code < 0x80 ? std::string(1, byte) : fmt::format("%{:02X}", code);
  }
  return escaped;
}

// Empty for a pipe, or a file that is gone.
std::string file_stamp(const fs::path& path) {
  std::error_code error;
  if (path == pipe_path || !fs::is_regular_file(path, error)) return {};
  return fmt::format("{} {}", fs::file_size(path), fs::last_write_time(path).time_since_epoch().count());
}

// All that decides which statements a file gives.
std::string settings_of(const InputOptions& input) {
  return fmt::format("format={} base={} graph={} merge={} skip={}",
                     input.format ? static_cast<int>(*input.format) : -1, input.base, input.graph,
                     input.merge_graphs, static_cast<bool>(input.on_reject));
}

}  // namespace

Ledger::Ledger(const InputOptions& input) { begin_inputs(input); }

Ledger::Ledger(const InputOptions& input, Connection& connection, const Mapping& mapping)
    : table_(mapping.qualified("roost_ledger")) {
  const Rows rows =
      connection.execute(format_sql("SELECT path, settings, stamp, digest, blank_scope, scope_in_use, "
                                    "durable_statements, finished_at FROM {}",
                                    table_));
  for (int row = 0; row < rows.size(); ++row) {
    const auto text = [&](int column) { return std::string(rows.text(row, column)); };
    original_.push_back({text(0), text(1), text(2), text(3), text(4), rows.boolean(row, 5),
                         static_cast<std::uint64_t>(rows.integer(row, 6)),
                         rows.is_null(row, 7) ? Sql() : Literal(text(7))});
  }
  entries_ = original_;
  begin_inputs(input);
}

void Ledger::begin_inputs(const InputOptions& input) {
  std::map<std::string, std::size_t> by_path;
  for (std::size_t number = 0; number < entries_.size(); ++number) by_path[entries_[number].path] = number;
  const std::string settings = settings_of(input);
  for (const fs::path& path : input.paths) {
    const auto [known, is_new] = by_path.try_emplace(ledger_path(path), entries_.size());
    if (is_new) entries_.push_back({.path = known->first});
    numbers_.push_back(known->second);

    Entry& entry = entries_[known->second];
    const std::string stamp = is_rereadable(path) ? file_stamp(path) : "";
    const bool resumes =
        entry.finished_at.empty() && !stamp.empty() && entry.stamp == stamp && entry.settings == settings;
    if (!resumes) entry.durable = 0;
    entry.stamp = stamp;
    entry.settings = settings;
    entry.finished_at = {};
    entry.changed = true;
  }
}

void Ledger::set_durable(std::size_t input, std::uint64_t statements) {
  Entry& entry = entries_[numbers_[input]];
  if (statements <= entry.durable || entry.path == pipe_path) return;
  entry.durable = statements;
  entry.changed = true;
}

std::string Ledger::blank_scope(std::size_t input, const std::string& digest) {
  Entry& entry = entries_[numbers_[input]];
  if (entry.path == pipe_path) {
    // Pipes share a row, so only their order in this load tells equal ones apart.
    const int earlier = pipe_digests_[digest]++;
    return earlier == 0 ? digest : fmt::format("{}p{}", digest, earlier);
  }
  // A file that was mended after its load stopped keeps the labels of the part that is stored.
  if (!entry.scope_in_use && entry.digest != digest) {
    std::string scope = digest;
    for (int copy = 2; is_scope_taken(scope, entry); ++copy) scope = fmt::format("{}c{}", digest, copy);
    entry.blank_scope = scope;
  }
  entry.digest = digest;
  entry.scope_in_use = true;
  entry.changed = true;
  return entry.blank_scope;
}

bool Ledger::is_scope_taken(const std::string& scope, const Entry& wanting) const {
  return std::ranges::any_of(entries_, [&](const Entry& other) {
    return &other != &wanting && other.blank_scope == scope &&
           (other.scope_in_use || file_stamp(other.path) == other.stamp);
  });
}

void Ledger::finish() {
  for (const std::size_t number : numbers_) {
    Entry& entry = entries_[number];
    entry.finished_at = "now()";
    entry.scope_in_use = false;
    entry.changed = true;
  }
}

Sql Ledger::take_changes() {
  std::vector<std::size_t> changed;
  for (const std::size_t number : numbers_) {
    if (std::exchange(entries_[number].changed, false)) changed.push_back(number);
  }
  return upsert(changed, entries_);
}

void Ledger::save(Connection& connection) {
  if (const Sql sql = take_changes(); !sql.empty()) connection.execute(sql);
}

bool Ledger::has_durable_part() const {
  return std::ranges::any_of(numbers_, [&](std::size_t number) { return entries_[number].durable > 0; });
}

Sql Ledger::withdrawal() const { return upsert(numbers_, original_); }

// A number beyond `entries` only has its row deleted.
Sql Ledger::upsert(const std::vector<std::size_t>& numbers, const std::vector<Entry>& entries) const {
  if (numbers.empty()) return {};
  std::vector<Sql> paths;
  std::vector<Sql> rows;
  for (const std::size_t number : std::set(numbers.begin(), numbers.end())) {
    paths.push_back(Literal(entries_[number].path));
    if (number >= entries.size()) continue;
    const Entry& entry = entries[number];
    const std::vector<Sql> fields = {paths.back(),
                                     Literal(entry.settings),
                                     Literal(entry.stamp),
                                     Literal(entry.digest),
                                     Literal(entry.blank_scope),
                                     Sql(entry.scope_in_use),
                                     Sql(entry.durable),
                                     entry.finished_at.empty() ? "NULL" : entry.finished_at};
    rows.push_back("(" + joined(fields, ", ") + ")");
  }
  Sql sql = format_sql("DELETE FROM {} WHERE path IN ({});", table_, joined(paths, ", "));
  if (!rows.empty()) sql += format_sql("INSERT INTO {} VALUES {};", table_, joined(rows, ", "));
  return sql;
}

}  // namespace roost

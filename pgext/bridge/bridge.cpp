#include "pgext/bridge/bridge.h"

#include <algorithm>
#include <cstring>
#include <map>

#include "pgext/bridge/compiling.h"
#include "pgext/bridge/sqlstate.h"
#include "pgext/text/functions.h"
#include "pgext/text/segment_format.h"
#include "pgext/text/word_matching.h"
#include "query/syntax/parser.h"

namespace roost {
namespace {

// Few, since each may be a text of many megabytes.
constexpr int rows_a_fetch = 50;

void read_cells(const RoostCell* cells, int count, std::vector<Cell>& row) {
  row.clear();
  for (const RoostCell& cell : std::span(cells, count))
    row.push_back(cell.data != nullptr ? Cell(std::in_place, cell.data, cell.size) : std::nullopt);
}

RoostCell host_cell(const Cell& cell) {
  return cell ? RoostCell{cell->empty() ? "" : cell->data(), cell->size()} : RoostCell{};
}

class HostDatabase : public Backend {
 public:
  explicit HostDatabase(RoostHost* host) : host_(host) {}

  void select(const Sql& sql, const std::vector<Cell>& parameters,
              const std::function<void(Cells)>& consume) override {
    const int count = take_cells(parameters);
    require(host_->open(host_, sql.text().c_str(), cells_.data(), count));
    fetch_all(consume);
  }

  Plan keep_plan(const Sql& select, const std::vector<Cell>& parameter_types) override {
    const int count = take_cells(parameter_types);
    std::uintptr_t plan = 0;
    require(host_->keep(host_, select.text().c_str(), cells_.data(), count, &plan));
    return plan;
  }

  void drop_plan(Plan plan) override { host_->drop(plan); }

  void select_by(Plan plan, const std::vector<Cell>& parameters,
                 const std::function<void(Cells)>& consume) override {
    const int count = take_cells(parameters);
    require(host_->open_kept(host_, plan, cells_.data(), count));
    fetch_all(consume);
  }

  void emit_all(Plan plan, const std::vector<Cell>& parameters) override {
    const int count = take_cells(parameters);
    require(host_->emit_kept(host_, plan, cells_.data(), count));
  }

  void emit(std::initializer_list<Result> row) override {
    cells_.clear();
    for (const Result& value : row) {
      cells_.push_back(
          std::visit(sparql::Overloaded{[](const Cell& cell) { return host_cell(cell); },
                                        [](std::int64_t integer) { return RoostCell{.integer = integer}; },
                                        [](double real) { return RoostCell{.real = real}; }},
                     value));
    }
    require(host_->emit(host_, cells_.data(), static_cast<int>(cells_.size())));
  }

  void check_for_cancel() override { require(host_->check_for_cancel(host_)); }
  std::size_t cache_bytes() const override { return host_->cache_bytes; }
  std::uint32_t role() const override { return host_->role; }
  std::uint64_t rights_version() const override { return host_->rights_version(); }

 private:
  int take_cells(const std::vector<Cell>& cells) {
    cells_.clear();
    for (const Cell& cell : cells) cells_.push_back(host_cell(cell));
    return static_cast<int>(cells_.size());
  }

  void fetch_all(const std::function<void(Cells)>& consume) {
    std::vector<Cell> row;
    for (RoostRows rows{rows_a_fetch}; rows.rows == rows_a_fetch;) {
      require(host_->fetch(host_, rows_a_fetch, &rows));
      for (int at = 0; at < rows.rows; ++at) {
        read_cells(rows.cells + at * rows.columns, rows.columns, row);
        consume(row);
      }
    }
  }
  static void require(bool succeeded) {
    if (!succeeded) throw Error("PostgreSQL has raised an error");
  }

  RoostHost* host_;
  std::vector<RoostCell> cells_;
};

void run_function(std::string_view name, RoostRows arguments, RoostHost* host) {
  struct Entry {
    std::function<void(Backend&, Cells)> run;
    int least_arguments;
  };
  static const std::map<std::string_view, Entry> functions = {{"compile", {compile_task, 3}},
                                                              {"sparql", {answer_query, 3}},
                                                              {"text_words", {text::list_words, 2}},
                                                              {"text_invert", {text::invert, 3}},
                                                              {"text_merge", {text::merge_segments, 3}},
                                                              {"text_hits", {text::find_hits, 10}},
                                                              {"text_snippet", {text::make_snippet, 5}},
                                                              {"text_checksums", {text::list_checksums, 2}}};
  const auto found = functions.find(name);
  if (found == functions.end() || arguments.columns < found->second.least_arguments)
    throw InternalError("the extension's library has no such function: " + std::string(name));
  std::vector<Cell> cells;
  read_cells(arguments.cells, arguments.columns, cells);
  HostDatabase database(host);
  found->second.run(database, cells);
}

}  // namespace
}  // namespace roost

const char* roost_run(const char* function, RoostRows arguments, RoostHost* host, char** message) {
  try {
    roost::run_function(function, arguments, host);
    return nullptr;
  } catch (const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) == nullptr) *message = strdup(error.what());
    return roost::sqlstate_of(error);
  } catch (...) {
    *message = strdup("the extension's library has failed");
    return roost::sqlstate_of(std::exception());
  }
}

int64_t roost_digest_of(RoostCell term) { return roost::text::digest_of({term.data, term.size}); }

bool roost_is_near(RoostCell word, RoostCell other, int edits) {
  return roost::text::is_within_edits({word.data, word.size}, {other.data, other.size},
                                      std::clamp(edits, 0, 2));
}

// How far each input is durable, so that a load can resume.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/pg/connection.h"
#include "loader/job/load_options.h"

namespace roost {

// The rows of roost_ledger for one load. Changes are saved in the
// transaction of the data that they describe. Inputs are numbered as in InputOptions.
class Ledger {
 public:
  // For inputs that are only read, never stored.
  explicit Ledger(const InputOptions& input);
  Ledger(const InputOptions& input, Connection& connection, const Mapping& mapping);

  // How many leading statements an unfinished load of the same file has made durable.
  std::uint64_t durable_statements(std::size_t input) const { return entries_[numbers_[input]].durable; }
  bool has_durable_part() const;
  void set_durable(std::size_t input, std::uint64_t statements);

  // What sets the input's blank node labels apart. It is the same for the same content, so that a file
  // can be loaded again, moved or resumed, and differs between two files that lie side by side.
  std::string blank_scope(std::size_t input, const std::string& digest);

  void finish();

  // SQL for the changes since the last call, for another thread to run; empty if there are none.
  Sql take_changes();
  void save(Connection& connection);

  // Puts back the rows as they were, for a load that has failed without writing anything.
  Sql withdrawal() const;

 private:
  struct Entry {
    std::string path;
    std::string settings;
    std::string stamp;
    std::string digest;
    std::string blank_scope;
    bool scope_in_use = false;
    std::uint64_t durable = 0;
    Sql finished_at;  // empty while unfinished
    bool changed = false;
  };

  void begin_inputs(const InputOptions& input);
  bool is_scope_taken(const std::string& scope, const Entry& wanting) const;
  Sql upsert(const std::vector<std::size_t>& numbers, const std::vector<Entry>& entries) const;

  Sql table_;
  std::vector<Entry> original_;
  std::vector<Entry> entries_;
  std::vector<std::size_t> numbers_;  // by input
  std::map<std::string, int> pipe_digests_;
};

}  // namespace roost

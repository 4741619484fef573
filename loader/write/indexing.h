// Builds PostgreSQL's indexes and statistics.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "loader/job/progress.h"
#include "loader/write/session_pool.h"

namespace roost {

enum class WantedIndexes : std::uint8_t { all, essential };

// Builds the indexes that the mapping calls for and the database lacks.
void create_missing_indexes(Connection& connection, const Mapping& mapping,
                            WantedIndexes wanted = WantedIndexes::all);

// Builds those of `next` that replace one of `before`, which unlike dropping that one keeps no reader out.
void create_indexes_ahead(Connection& connection, const Mapping& before, const Mapping& next);

void drop_indexes(StoreWriter& writer);

// All indexes and statistics, on all sessions of the pool.
void index_and_analyze(StoreWriter& writer, const SessionPool& pool, Progress& progress);

// Renews the statistics of the tables, parents included, to which these rows add a tenth or more.
void analyze_grown_tables(Connection& connection, const Mapping& mapping,
                          const std::map<std::string, std::uint64_t>& rows_written);

// One more than the cores, since each session also waits for its disk.
inline std::size_t sessions_for(unsigned jobs) { return jobs == 1 ? 1 : std::min(jobs + 1, 12U); }

}  // namespace roost

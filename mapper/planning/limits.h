// The caps on tables and columns, each with its reason.
#pragma once

#include <cstddef>

namespace roost {

// Planning time and the lock table of a stock server both suffer from very many tables.
inline constexpr std::size_t max_class_tables = 1000;  // combination tables included
inline constexpr std::size_t max_combination_tables = 250;
inline constexpr std::size_t max_side_tables = 750;

// A larger ontology gets its tables as they get rows.
inline constexpr std::size_t max_eager_classes = 300;
inline constexpr std::size_t max_eager_properties = 600;

// With no ontology, only the most used terms get a place.
inline constexpr std::size_t max_derived_classes = 750;
inline constexpr std::size_t max_derived_properties = 2000;

// A row holds 8,160 bytes, and PostgreSQL moves no value of up to 24 bytes out of it, so 300 columns
// always fit. New properties stop earlier, to leave room for companions that later data needs.
inline constexpr std::size_t max_columns = 300;
inline constexpr std::size_t max_planned_columns = 200;

// Each table has its own copy of an inherited column, with a comment, an index and statistics.
// These count the copies in the whole store.
inline constexpr std::size_t max_total_columns = 30'000;
inline constexpr std::size_t max_planned_total_columns = 15'000;

// A column that would reach more tables than this must be in use in a tenth of them.
inline constexpr std::size_t max_sparse_reach = 300;

}  // namespace roost

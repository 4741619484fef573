// The data that benchmarks load.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "tests/bench/university/generator.h"

// Each function makes its file on first use, and keeps it in bench_folder().
namespace roost::testing {

struct Dataset {
  std::string description;
  std::filesystem::path ontology;
  std::filesystem::path file;
  std::int64_t triples = 0;  // distinct
};

bool has_real_lubm();
bool skips_without(const std::string& data_folder);  // and says so

// LUBM(1) and LUBM(50) as plain N-Triples: the real ones if has_real_lubm(), else generated ones.
Dataset one_university();
Dataset fifty_universities();

// A university that neither of those two describes, in their vocabulary.
Dataset further_university();

Dataset generated_universities(const UniversityOptions& options);

Dataset generated_hotels(int count);

// Items of 400 classes that share their properties, and their makers, with no ontology.
inline constexpr int catalogue_classes = 400;
inline constexpr int catalogue_items = 100'000;
inline constexpr int catalogue_makers = 2000;
Dataset generated_catalogue();

// These three need the optional data. None has an ontology.
Dataset bsbm_products();
std::filesystem::path bsbm_update_stream();
Dataset watdiv_graph();

// The first ten elevenths of the lines, and the rest. Their `triples` count lines.
std::pair<Dataset, Dataset> with_tenth_apart(const Dataset& whole);

// The same lines in a random order.
Dataset shuffled(const Dataset& ordered);

// The number of triples in the union of two N-Triples datasets.
std::int64_t triples_together(const Dataset& large, const Dataset& small);

}  // namespace roost::testing

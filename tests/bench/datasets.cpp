#include "tests/bench/datasets.h"

#include <fmt/core.h>

#include <fstream>
#include <functional>
#include <random>
#include <sstream>

#include "core/embedded/file_handle.h"
#include "examples/hotels/generator.h"
#include "tests/bench/measuring.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

using std::filesystem::path;

path cached_input(const std::string& name, const std::function<void(const path&)>& make) {
  path file = bench_folder() / name;
  if (std::filesystem::exists(file)) return file;
  fmt::print("  (making {})\n", file.string());
  const path partial = file.string() + ".partial";
  make(partial);
  std::filesystem::rename(partial, file);
  return file;
}

path unpacked(const std::string& name, const std::string& archive, const std::string& unpack) {
  return cached_input(name, [&](const path& target) {
    run_pipeline(R"(<"$1" )" + unpack + R"( >"$2")", {shared_data(archive), target});
  });
}

Dataset real_lubm(const std::string& description, const std::string& name, const std::string& archive,
                  const std::string& unpack, std::int64_t triples) {
  return {description, shared_data("lubm/univ-bench.owl"), unpacked(name, archive, unpack), triples};
}

// In a file's name, it keeps a changed generator from meeting an old file.
std::string fingerprint(const std::ostringstream& sample) {
  return fmt::format("{:08x}", std::hash<std::string>()(sample.str()) >> 32);
}

// `write` returns the number of triples.
Dataset generated(const std::string& description, const char* ontology, const std::string& name,
                  const std::function<std::int64_t(std::ostream&)>& write) {
  const path count_file = bench_folder() / (name + ".count");
  const path file = cached_input(name, [&](const path& target) {
    std::ofstream out(target, std::ios::binary);
    std::ofstream(count_file) << write(out);
    if (!out.flush()) fail_on_file("write", target);
  });
  return {description, source_path(ontology), file, std::stoll(read_file(count_file))};
}

std::int64_t distinct_lines(const path& file) {
  return std::stoll(run_pipeline(R"(sort -u "$1" | wc -l)", {file}));
}

}  // namespace

bool has_real_lubm() { return std::filesystem::exists(shared_data("lubm/lubm50.nt.zst")); }

bool skips_without(const std::string& data_folder) {
  const bool is_absent = !std::filesystem::exists(shared_data(data_folder));
  if (is_absent) fmt::print("  SKIPPED: needs {}\n", shared_data(data_folder).string());
  return is_absent;
}

Dataset bsbm_products() {
  return {"BSBM, 5,000 products",
          {},
          unpacked("bsbm5k.nt", "bsbm/bsbm5k.nt.zst", "zstd -d --long=31"),
          1'771'069};
}

path bsbm_update_stream() { return unpacked("bsbm-updates.nt", "bsbm/updates.nt.zst", "zstd -d --long=31"); }

Dataset watdiv_graph() {
  return {
      "WatDiv(30)", {}, unpacked("watdiv30.nt", "watdiv/watdiv30.nt.zst", "zstd -d --long=31"), 3'282'286};
}

std::pair<Dataset, Dataset> with_tenth_apart(const Dataset& whole) {
  const std::int64_t lines = std::stoll(run_pipeline(R"(wc -l <"$1")", {whole.file}));
  const auto part = [&](const std::string& which, const std::string& command, std::int64_t count) {
    const path file = cached_input(which + '-' + whole.file.filename().string(), [&](const path& target) {
      run_pipeline(command + R"( -n "$1" "$2" >"$3")", {std::to_string(count), whole.file, target});
    });
    return Dataset{fmt::format("the {} lines of {}", which, whole.description), whole.ontology, file, count};
  };
  return {part("first", "head", lines - lines / 11), part("last", "tail", lines / 11)};
}

Dataset one_university() {
  if (!has_real_lubm()) return generated_universities({.count = 1});
  return real_lubm("LUBM(1)", "lubm1.nt", "lubm/lubm1.nt.gz", "gzip -d", 100'573);
}

Dataset fifty_universities() {
  if (!has_real_lubm()) return generated_universities({.count = 50});
  return real_lubm("LUBM(50)", "lubm50.nt", "lubm/lubm50.nt.zst", "zstd -d", 6'656'560);
}

Dataset further_university() {
  if (!has_real_lubm()) return generated_universities({.count = 1, .first = 50});
  Dataset renamed = real_lubm("LUBM(1) renamed to University50", "lubm1-renamed.nt", "lubm/lubm1.nt.gz",
                              "gzip -d | sed s/University0/University50/g", 0);
  renamed.triples = distinct_lines(renamed.file);
  return renamed;
}

Dataset generated_universities(const UniversityOptions& options) {
  std::ostringstream sample;
  generate_universities(
      {.departments = 1, .seed = options.seed, .turtle = options.turtle, .texts = options.texts}, sample);
  return generated(fmt::format("generated universities ({})", options.count), university_ontology,
                   fmt::format("generated-{}-from-{}-{}.{}", options.count, options.first,
                               fingerprint(sample), options.turtle ? "ttl" : "nt"),
                   [&](std::ostream& out) { return generate_universities(options, out).triples; });
}

Dataset generated_catalogue() {
  Dataset data = generated("a catalogue of 400 classes", "", "catalogue.nt", [](std::ostream& out) {
    std::mt19937 dice(1);
    std::int64_t triples = 0;
    const auto iri = [](const char* stem, std::uint64_t number) {
      return fmt::format("<urn:shop:{}{}>", stem, number);
    };
    const auto add = [&](const std::string& subject, const char* property, const std::string& object) {
      out << subject << " <" << property << "> " << object << " .\n";
      ++triples;
    };
    const char* type = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
    for (int number = 0; number < catalogue_makers; ++number) {
      const std::string maker = iri("maker", number);
      add(maker, type, "<urn:shop:Maker>");
      add(maker, "urn:shop:name", fmt::format("\"Maker {}\"", number));
      add(maker, "urn:shop:country", iri("country", dice() % 50));
    }
    for (int number = 0; number < catalogue_items; ++number) {
      const std::string item = iri("item", number);
      add(item, type, iri("Class", dice() % catalogue_classes));
      add(item, "urn:shop:name", fmt::format("\"Item {}\"", number));
      add(item, "urn:shop:price",
          fmt::format("\"{}\"^^<http://www.w3.org/2001/XMLSchema#integer>", dice() % 1000));
      add(item, "urn:shop:maker", iri("maker", dice() % catalogue_makers));
      add(item, "urn:shop:replaces", iri("item", dice() % catalogue_items));
      for (const int half : {0, 1}) add(item, "urn:shop:tag", iri("tag", dice() % 2500 * 2 + half));
    }
    return triples;
  });
  data.ontology.clear();
  return data;
}

Dataset generated_hotels(int count) {
  std::ostringstream sample;
  hotels::generate(100, 0, sample);
  return generated(fmt::format("{} hotels", count), "examples/hotels/hotels.ttl",
                   fmt::format("hotels-{}-{}.ttl", count, fingerprint(sample)),
                   [&](std::ostream& out) { return hotels::generate(count, 0, out); });
}

// By another process: a child's peak memory, which the benchmarks report, starts from its parent's.
Dataset shuffled(const Dataset& ordered) {
  const path file = cached_input("shuffled-" + ordered.file.filename().string(), [&](const path& target) {
    const TempFolder folder;
    std::ofstream noise(folder / "noise", std::ios::binary);
    std::mt19937_64 random(0);
    for (std::int64_t i = 0; i < ordered.triples; ++i) {
      const std::uint64_t word = random();
      noise.write(reinterpret_cast<const char*>(&word), sizeof word);
    }
    noise.close();
    run_checked({"shuf", "--random-source", folder / "noise", "--output", target, ordered.file});
  });
  return {ordered.description + ", shuffled", ordered.ontology, file, ordered.triples};
}

std::int64_t triples_together(const Dataset& large, const Dataset& small) {
  const std::string common =
      run_pipeline(R"({ grep -Fxf "$1" "$2" || [ $? = 1 ]; } | sort -u | wc -l)", {small.file, large.file});
  return large.triples + small.triples - std::stoll(common);
}

}  // namespace roost::testing

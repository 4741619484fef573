#include "loader/uri_map/disk_tier.h"

#include <db.h>
#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"

namespace roost {
namespace {

// Five bits of one word, so that a test costs one cache miss.
std::uint64_t filter_bits(std::uint64_t hash) {
  std::uint64_t bits = 0;
  for (unsigned shift = 34; shift < 64; shift += 6) bits |= std::uint64_t{1} << (hash >> shift & 63U);
  return bits;
}

}  // namespace

class DiskTier::Database {
 public:
  Database(std::filesystem::path scratch, std::size_t cache_bytes) : scratch_(std::move(scratch)) {
    DB_ENV* environment = nullptr;
    check(db_env_create(&environment, 0));
    environment_.reset(environment);
    environment->set_errfile(environment, nullptr);
    constexpr std::size_t gigabyte = std::size_t{1} << 30U;
    check(environment->set_cachesize(environment, cache_bytes / gigabyte, cache_bytes % gigabyte, 1));
    check(environment->set_tmp_dir(environment, std::filesystem::absolute(scratch_).c_str()));
    // Its home is a device so that no DB_CONFIG file is read, as one in the working folder would be.
    check(environment->open(environment, "/dev/null", DB_CREATE | DB_PRIVATE | DB_INIT_MPOOL, 0));

    DB* tree = nullptr;
    check(db_create(&tree, environment, 0));
    tree_.reset(tree);
    check(tree->set_pagesize(tree, 8192));
    check(tree->open(tree, nullptr, nullptr, nullptr, DB_BTREE, DB_CREATE, 0));
    DBC* cursor = nullptr;
    check(tree->cursor(tree, nullptr, &cursor, DB_CURSOR_BULK));
    cursor_.reset(cursor);
  }

  ResourceId get(std::string_view uri) {
    ResourceId id = 0;
    DBT key = key_of(uri);
    DBT data{.data = &id, .ulen = sizeof id, .flags = DB_DBT_USERMEM};
    const int status = tree_->get(tree_.get(), nullptr, &key, &data, 0);
    if (status != DB_NOTFOUND) check(status);
    return id;
  }

  // A bulk cursor tries its last page first, which pays as the keys come sorted.
  void put(std::string_view uri, ResourceId id) {
    DBT key = key_of(uri);
    DBT data{.data = &id, .size = sizeof id};
    check(cursor_->put(cursor_.get(), &key, &data, DB_KEYLAST));
  }

 private:
  struct Close {
    void operator()(DB_ENV* environment) const { environment->close(environment, 0); }
    void operator()(DB* tree) const { tree->close(tree, DB_NOSYNC); }
    void operator()(DBC* cursor) const { cursor->close(cursor); }
  };

  DBT key_of(std::string_view uri) {
    key_ = uri;
    return {.data = key_.data(), .size = static_cast<std::uint32_t>(key_.size())};
  }

  void check(int status) const {
    if (status == 0) return;
    throw UnavailableError(fmt::format("the Berkeley DB cache of URIs in {} failed: {}", scratch_.string(),
                                       db_strerror(status)));
  }

  std::filesystem::path scratch_;
  std::unique_ptr<DB_ENV, Close> environment_;
  std::unique_ptr<DB, Close> tree_;
  std::unique_ptr<DBC, Close> cursor_;
  std::string key_;
};

DiskTier::DiskTier(const std::filesystem::path& scratch, std::size_t memory)
    : database_(std::make_unique<Database>(scratch, std::max(memory / 2, std::size_t{256} << 10U))),
      filter_memory_(memory / 2 + sizeof(std::uint64_t)),
      filter_(filter_memory_.as<std::uint64_t>()) {}

DiskTier::~DiskTier() = default;

ResourceId DiskTier::find(std::string_view uri, std::uint64_t hash) {
  const std::uint64_t bits = filter_bits(hash);
  if ((filter_word(hash) & bits) != bits) return 0;
  ++reads_;
  return database_->get(uri);
}

void DiskTier::absorb(const MemoryTier& tier) {
  // The filter in a loop of its own, so that its cache misses overlap.
  std::vector<const MemoryTier::Entry*> entries;
  for (const MemoryTier::Slot& slot : tier.slots()) {
    if (slot.entry == nullptr || slot.entry->kept_elsewhere) continue;
    filter_word(slot.hash) |= filter_bits(slot.hash);
    entries.push_back(slot.entry);
  }
  // In the order of the arena first, so that the comparisons of text mostly stay within the CPU's cache.
  std::sort(entries.begin(), entries.end(), std::less<>());
  std::ranges::stable_sort(entries, {}, &MemoryTier::Entry::uri);
  for (const MemoryTier::Entry* entry : entries) database_->put(entry->uri(), entry->id);
}

}  // namespace roost

#include "query/update/quad_spool.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <system_error>
#include <utility>

#include "core/error.h"

namespace roost::sparql {
namespace {

constexpr std::size_t most_batch_bytes = std::size_t{32} << 20U;

std::string spool_folder() {
  const char* chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
}

[[noreturn]] void throw_spool_failure() {
  const std::string cause = std::generic_category().message(errno);
  throw UnavailableError(
      fmt::format("cannot keep the update's statements in {}: {}; set TMPDIR to a folder with more room",
                  spool_folder(), cause));
}

std::FILE* open_nameless_file() {
  std::string path = spool_folder() + "/roost-update-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) throw_spool_failure();
  unlink(path.c_str());
  std::FILE* file = fdopen(descriptor, "w+b");
  if (file == nullptr) throw_spool_failure();
  return file;
}

void pack_term(std::string& out, const Term& term) {
  out += static_cast<char>(term.kind);
  for (const std::string* text : {&term.value, &term.datatype, &term.language}) {
    const std::size_t size = text->size();
    out.append(reinterpret_cast<const char*>(&size), sizeof size).append(*text);
  }
}

std::string_view take_bytes(std::string_view& in, std::size_t size) {
  return std::exchange(in, in.substr(size)).substr(0, size);
}

Term unpack_term(std::string_view& in) {
  Term term{.kind = static_cast<TermKind>(take_bytes(in, 1).front())};
  for (std::string* text : {&term.value, &term.datatype, &term.language}) {
    std::size_t size = 0;
    std::memcpy(&size, take_bytes(in, sizeof size).data(), sizeof size);
    *text = take_bytes(in, size);
  }
  return term;
}

std::vector<Quad> unpack_quads(std::string_view in) {
  std::vector<Quad> quads;
  while (!in.empty()) {
    quads.push_back({unpack_term(in), unpack_term(in), unpack_term(in)});
    if (take_bytes(in, 1) == "g") quads.back().graph = unpack_term(in);
  }
  return quads;
}

}  // namespace

void QuadSpool::add(Quad quad) {
  if (batch_.size() == batch_size_ || batch_bytes_ >= most_batch_bytes) spill();
  batch_bytes_ += quad.subject.value.size() + quad.predicate.value.size() + quad.object.value.size();
  batch_.push_back(std::move(quad));
}

void QuadSpool::spill() {
  std::string packed;
  for (const Quad& quad : batch_) {
    for (const Term* term : {&quad.subject, &quad.predicate, &quad.object}) pack_term(packed, *term);
    packed += quad.graph ? 'g' : '-';
    if (quad.graph) pack_term(packed, *quad.graph);
  }
  if (!file_) file_.reset(open_nameless_file());
  if (std::fwrite(packed.data(), 1, packed.size(), file_.get()) != packed.size()) throw_spool_failure();
  spilled_sizes_.push_back(packed.size());
  batch_.clear();
  batch_bytes_ = 0;
}

void QuadSpool::drain(const std::function<void(std::span<const Quad>)>& consume) {
  if (file_ && std::fseek(file_.get(), 0, SEEK_SET) != 0) throw_spool_failure();
  for (const std::size_t size : spilled_sizes_) {
    std::string packed(size, '\0');
    if (std::fread(packed.data(), 1, size, file_.get()) != size) throw_spool_failure();
    consume(unpack_quads(packed));
  }
  if (!batch_.empty()) consume(batch_);
  *this = QuadSpool(batch_size_);
}

}  // namespace roost::sparql

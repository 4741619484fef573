// Packs parsed statements into batches.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/parse/statement_batch.h"
#include "core/rdf/term.h"

namespace roost::parse {

// Fills a StatementBatch, listing each resource and each literal tag once.
class BatchBuilder {
 public:
  struct Mark {
    std::size_t text = 0;
    std::size_t resources = 0;
    std::size_t tags = 0;
    std::size_t statements = 0;
  };

  // Empties `batch`, and fills it from here on.
  void start(StatementBatch& batch);
  const StatementBatch& batch() const { return *batch_; }

  std::uint32_t resource(std::string_view name, bool blank);
  void set_literal(StatementBatch::Statement& statement, std::string_view lexical, std::string_view datatype,
                   std::string_view language);
  void add(const StatementBatch::Statement& statement) { batch_->statements.push_back(statement); }
  void add(const TermView& subject, std::string_view predicate, const TermView& object, const Term* graph);

  Mark mark() const {
    return {batch_->text.size(), batch_->resources.size(), batch_->tags.size(), batch_->statements.size()};
  }
  // Forgets all that was added since `mark`.
  void roll_back(const Mark& mark);

 private:
  // An open-addressed set of the numbers 0, 1, 2..., by the hash of what each stands for.
  class Index {
   public:
    void clear();
    // The number that `matches`, or else the next new one.
    template <typename Matches>
    std::uint32_t find_or_add(std::uint32_t hash, Matches matches);
    void shrink_to(std::size_t size);

   private:
    std::uint32_t& slot_holding(std::uint32_t number, std::uint32_t hash);
    void grow();

    std::vector<std::uint32_t> slots_;
    std::vector<std::uint32_t> hashes_;
  };

  StatementBatch::Slice store(std::string_view text);

  StatementBatch* batch_ = nullptr;
  Index resources_;
  Index tags_;
};

}  // namespace roost::parse

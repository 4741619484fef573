// Takes statements from the Turtle and RDF/XML parsers, and sends them on in batches.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/parse/batch_builder.h"
#include "core/parse/parcel_channel.h"

namespace roost::parse {

// Where a parser that reads its input from start to end puts what it finds.
class StatementSink {
 public:
  // Runs `parse`, then sends the last parcel, with the exception if there was one.
  static void run(ParcelChannel& channel, const std::function<void(StatementSink&)>& parse);

  void add(const TermView& subject, std::string_view predicate, const TermView& object,
           const Term* graph = nullptr);
  void add_prefix(std::string_view name, std::string_view iri);
  void reject(RejectedStatement statement);

  // Holds back what is added from here on, so that `retract` can drop it.
  void hold();
  // False if there was too much to hold, and some has been sent.
  bool retract();

  // Generated labels are '_' and a number. Written ones change only as far as it takes to differ from those.
  void make_blank(Term& node);
  static void name_blank(Term& node, std::string_view written_label);

 private:
  explicit StatementSink(ParcelChannel& channel);
  void start_parcel();
  void send_if_full();

  ParcelChannel& channel_;
  Parcel* parcel_ = nullptr;
  BatchBuilder builder_;
  std::size_t notes_size_ = 0;  // of rejects and prefixes
  bool holding_ = false;
  BatchBuilder::Mark held_from_;
  std::uint64_t generated_blanks_ = 0;
};

}  // namespace roost::parse

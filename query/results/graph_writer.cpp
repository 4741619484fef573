#include <sstream>

#include "core/rdf/writer.h"
#include "query/results/text_writer.h"

namespace roost::sparql {
namespace {

class GraphWriter : public TextWriter {
 public:
  GraphWriter(RdfFormat format, const Prefixes& prefixes, TextOutput output)
      : TextWriter(std::move(output)), statements_(written_, format, prefixes) {}

  void triple(const TermView& subject, const TermView& predicate, const TermView& object) override {
    statements_.write(subject, predicate, object);
    take_written();
    end_row();
  }

 private:
  void write_end() override {
    statements_.finish();
    take_written();
  }

  void write_failure() override {
    write_end();
    TextWriter::write_failure();
  }

  void take_written() {
    if (written_.view().empty()) return;
    text() += written_.view();
    written_.str({});
  }

  std::ostringstream written_;
  StatementWriter statements_;
};

}  // namespace

std::unique_ptr<ResultSink> make_graph_writer(RdfFormat format, const Prefixes& prefixes, TextOutput output) {
  return std::make_unique<GraphWriter>(format, prefixes, std::move(output));
}

}  // namespace roost::sparql

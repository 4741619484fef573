// Raptor and serd share no code with Roost's parsers, so on ordinary input they are an independent check.

#include <gmock/gmock.h>
#include <raptor2.h>
#include <serd/serd.h>

#include <random>

#include "core/io/text_input.h"
#include "core/parse/reader.h"
#include "tests/support/isomorphism.h"
#include "tests/support/shared_data.h"

namespace roost::testing {
namespace {

constexpr const char* peer_base = "http://base/dir/file";

const unsigned char* unsigned_text(const char* text) { return reinterpret_cast<const unsigned char*>(text); }

template <typename Object, typename Free>
std::unique_ptr<Object, Free> owned(Object* object, Free free) {
  return {object, free};
}

std::string convert_with_raptor(const std::string& text, const char* from, const char* to) {
  const auto world = owned(raptor_new_world(), raptor_free_world);
  // By default the labels it generates clash with those it wrote in an earlier conversion.
  raptor_world_set_generate_bnodeid_parameters(world.get(), std::string(from).data(), 1);
  const auto base = owned(raptor_new_uri(world.get(), unsigned_text(peer_base)), raptor_free_uri);
  const auto parser = owned(raptor_new_parser(world.get(), from), raptor_free_parser);
  const auto serializer = owned(raptor_new_serializer(world.get(), to), raptor_free_serializer);
  raptor_parser_set_option(parser.get(), RAPTOR_OPTION_NO_NET, nullptr, 1);
  raptor_parser_set_option(parser.get(), RAPTOR_OPTION_NO_FILE, nullptr, 1);
  raptor_parser_set_statement_handler(
      parser.get(), serializer.get(), [](void* sink, raptor_statement* statement) {
        raptor_serializer_serialize_statement(static_cast<raptor_serializer*>(sink), statement);
      });
  void* output = nullptr;
  std::size_t size = 0;
  raptor_serializer_start_to_string(serializer.get(), base.get(), &output, &size);
  raptor_parser_parse_start(parser.get(), base.get());
  EXPECT_EQ(raptor_parser_parse_chunk(parser.get(), unsigned_text(text.c_str()), text.size(), 1), 0);
  raptor_serializer_serialize_end(serializer.get());
  return {owned(static_cast<char*>(output), raptor_free_memory).get(), size};
}

std::string turtle_to_ntriples_with_serd(const std::string& text) {
  SerdURI base_parts{};
  serd_uri_parse(unsigned_text(peer_base), &base_parts);
  const SerdNode base = serd_node_from_string(SERD_URI, unsigned_text(peer_base));
  const auto names = owned(serd_env_new(&base), serd_env_free);
  std::string output;
  const SerdSink append = [](const void* bytes, std::size_t size, void* sink) {
    static_cast<std::string*>(sink)->append(static_cast<const char*>(bytes), size);
    return size;
  };
  const auto writer =
      owned(serd_writer_new(SERD_NTRIPLES, SERD_STYLE_RESOLVED, names.get(), &base_parts, append, &output),
            serd_writer_free);
  const auto reader =
      owned(serd_reader_new(SERD_TURTLE, writer.get(), nullptr,
                            reinterpret_cast<SerdBaseSink>(serd_writer_set_base_uri),
                            reinterpret_cast<SerdPrefixSink>(serd_writer_set_prefix),
                            reinterpret_cast<SerdStatementSink>(serd_writer_write_statement), nullptr),
            serd_reader_free);
  EXPECT_EQ(serd_reader_read_string(reader.get(), unsigned_text(text.c_str())), SERD_SUCCESS);
  serd_writer_finish(writer.get());
  return output;
}

void expect_agreement(const char* peer, const std::string& text, RdfFormat format,
                      const std::string& peer_ntriples) {
  const std::vector<Quad> ours = read_document(*open_text(text), {.format = format, .base = peer_base}).quads;
  const std::vector<Quad> theirs =
      read_document(*open_text(peer_ntriples), {.format = RdfFormat::ntriples}).quads;
  EXPECT_GT(ours.size(), 100);
  EXPECT_EQ(dataset_difference(theirs, ours), "") << peer;
}

class RandomTurtle {
 public:
  explicit RandomTurtle(unsigned seed) : random_(seed) {}

  std::string document() {
    std::string text = "@prefix : <http://e/> .\nPREFIX x.y: <sub/>\n";
    for (int i = 0; i < 100; ++i)
      text += resource() + space() + pick({"", "a :C ;"}) + properties(0) + " .\n";
    return text;
  }

 private:
  std::string pick(const std::vector<std::string>& choices) { return choices[random_() % choices.size()]; }
  std::string space() { return pick({" ", "\t", "\r\n", " # a \"comment\" .\n"}); }
  std::string resource() {
    return pick(
        {":a", ":é-1", "x.y:a.b", ":a\\~%41", "<r>", "<#f>", "<../up>", "<urn:\\u00E9>", "_:n", "_:m"});
  }

  std::string properties(int depth) {
    std::string text = pick({":p", ":q", "<http://f/r>"}) + space() + object(depth);
    while (random_() % 3 == 0) text += " ," + space() + object(depth);
    return random_() % 2 == 0 ? text : text + " ;" + space() + properties(depth);
  }

  std::string object(int depth) {
    switch (random_() % (depth < 3 ? 6 : 4)) {
      case 0:
        return resource();
      case 1:
        return pick({"007", "-1.50", "+1e3", ".5", "true", "[]", "()"});
      case 4:
        return "[" + space() + properties(depth + 1) + " ]";
      case 5:
        return "( " + object(depth + 1) + space() + object(depth + 1) + " )";
      default:
        const std::string quote = pick({"\"", "'", R"(""")", "'''"});
        std::string text = quote;
        for (int i = 0; i < 3; ++i)
          text += pick({"a", " . ", "#", "<&>", "é😀", "\\n", "\\\\", "\\\"", "\\U0001F600"});
        return text + quote + pick({"", "@en", "@de-ch", "^^:d"});
    }
  }

  std::mt19937 random_;
};

std::string shared_text(std::string_view name) {
  const auto file = open_file(shared_data(name));
  TextInput input(*file, std::string(name));
  return std::string(input.text().peek(SIZE_MAX));
}

TEST(PeerParsers, AgreeOnRandomDocuments) {
  for (unsigned seed = 0; seed < 5; ++seed) {
    SCOPED_TRACE(seed);
    const std::string turtle = RandomTurtle(seed).document();
    expect_agreement("serd", turtle, RdfFormat::turtle, turtle_to_ntriples_with_serd(turtle));
    expect_agreement("Raptor", turtle, RdfFormat::turtle, convert_with_raptor(turtle, "turtle", "ntriples"));
    for (const char* style : {"rdfxml", "rdfxml-abbrev"}) {
      const std::string xml = convert_with_raptor(turtle, "turtle", style);
      expect_agreement("Raptor", xml, RdfFormat::rdfxml, convert_with_raptor(xml, "rdfxml", "ntriples"));
    }
  }
}

TEST(PeerParsers, AgreeOnPublishedRdfXml) {
  for (const char* name : {"ontologies/wine.rdf", "lubm/univ-bench.owl", "lubm/lubm1/University0_0.owl.gz"}) {
    SKIP_WITHOUT_SHARED_DATA(name);
    const std::string xml = shared_text(name);
    expect_agreement("Raptor", xml, RdfFormat::rdfxml, convert_with_raptor(xml, "rdfxml", "ntriples"));
  }
}

TEST(PeerParsers, AgreeOnSchemaOrg) {
  SKIP_WITHOUT_SHARED_DATA("ontologies/schemaorg-30.0.ttl");
  // Not serd: one comment here has an escape right after a quote, which it misreads.
  const std::string turtle = shared_text("ontologies/schemaorg-30.0.ttl");
  expect_agreement("Raptor", turtle, RdfFormat::turtle, convert_with_raptor(turtle, "turtle", "ntriples"));
}

}  // namespace
}  // namespace roost::testing

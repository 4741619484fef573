#include <gmock/gmock.h>

#include "core/error.h"
#include "tests/core/rdf/reading.h"

namespace roost::testing {
namespace {

using ::testing::HasSubstr;

TEST(FormatDetection, GoesByContentWhereTheNameDoesNotSay) {
  const std::string triple = "<e:s> <e:p> \"o\" .\n";
  for (const char* name : {"-", "data", "a.owl", "a.RDF", "a.xml", "a.n3", "a.txt"}) {
    for (const std::string& text :
         {triple, std::string("# c\nPREFIX : <e:> :s :p 'o' ."), std::string("<e:s>\n<e:p> 'o' ."),
          "<!-- c -->" + in_rdf_root("<rdf:Description rdf:about='e:s' e:p='o'/>")}) {
      EXPECT_EQ(read_as_nquads(text, name), triple) << name << ": " << text;
    }
    EXPECT_EQ(read_as_nquads("", name), "");
  }
  for (const char* quad : {"<e:s> <e:p> <e:o> <e:g> .", "<e:g> { <e:s> <e:p> <e:o> }"}) {
    EXPECT_EQ(read_as_nquads(quad, "-"), "<e:s> <e:p> <e:o> <e:g> .\n");
  }
}

TEST(FormatDetection, LetsTheOptionOverrideTheName) {
  EXPECT_EQ(read_as_nquads("<e:s> <e:p> 'o' .", {.name = "a.nt", .format = parse_rdf_format("TTL")}),
            "<e:s> <e:p> \"o\" .\n");
  EXPECT_THROW(parse_rdf_format("jsonld"), UsageError);
}

TEST(FormatDetection, SaysWhenItGuessed) {
  EXPECT_THAT(read_as_nquads(numbered_triples(2000) + "[] a [] .", "-"),
              HasSubstr("judging by how it starts; --format overrides"));
}

TEST(FormatDetection, NamesWhatItCannotRead) {
  const std::vector<std::pair<std::string, std::string>> foreign = {
      {"\n<!DOCTYPE html>\n<title>404</title>", "an HTML page"},
      {"<HTML><body>Not Found", "an HTML page"},
      {"<?xml version='1.0'?><!-- <a> --><html xmlns='http://www.w3.org/1999/xhtml'/>", "an HTML page"},
      {"{\n \"@context\": {} }", "JSON or JSON-LD"},
      {"[ {\"@id\": \"e:s\"} ]", "JSON or JSON-LD"},
      {"<?xml version='1.0'?>\n<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='e:o'/>",
       "OWL/XML"},
      {"Prefix(:=<e:>)\nOntology(<e:o>)", "OWL functional syntax"},
      {"Prefix: : <e:>\nOntology: <e:o>", "OWL Manchester syntax"},
      {"<project xmlns='e:'><name>x</name></project>", "XML that does not use the RDF namespace"},
      {"PK\x03\x04....", "a zip archive"},
      {std::string("a.nt").append(253, '\0') + "ustar", "a tar archive"},
      {"version https://git-lfs.github.com/spec/v1\n", "a Git LFS pointer"}};
  for (const auto& [text, what] : foreign) {
    for (const char* name : {"a.owl", "a.nt", "a.ttl"}) {
      EXPECT_THAT(read_skipping_bad(text, name).nquads, HasSubstr(std::string(name) + ": this is " + what));
    }
  }
}

}  // namespace
}  // namespace roost::testing

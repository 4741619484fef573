#include <gmock/gmock.h>

#include "tests/core/rdf/reading.h"
#include "tests/support/isomorphism.h"
#include "tests/support/temp_folder.h"

namespace roost::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

std::string read_xml(std::string_view content, const std::string& prolog = {}) {
  return read_as_nquads(prolog + in_rdf_root(content), "a.rdf");
}

std::string about_s(const std::string& properties) {
  return "<rdf:Description rdf:about='e:s'>" + properties + "</rdf:Description>";
}

TEST(RdfXml, ReadsEveryConstruct) {
  const std::string xml = in_rdf_root(R"(<e:C rdf:ID="s" xml:base="http://b/" xml:lang="en-GB" e:a="v">
    <e:b xml:lang="">plain</e:b> <e:c rdf:datatype="#d"/> <e:d rdf:resource="r" rdf:ID="said"/>
    <e:e rdf:parseType="Resource"><rdf:li>1</rdf:li><rdf:li rdf:nodeID="n"/></e:e>
    <e:f rdf:parseType="Collection"><e:D rdf:nodeID="n"/><rdf:Description rdf:about="x"/></e:f>
    <e:g> <rdf:Description e:h="w"/> </e:g> </e:C>)");
  const std::string turtle =
      R"(BASE <http://b/> PREFIX : <e:> PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
    <#s> a :C ; :a "v"@en-gb ; :b "plain" ; :c ""^^<#d> ; :d <r> ; :e [ rdf:_1 "1"@en-gb ; rdf:_2 _:n ] ;
      :f ( _:n <x> ) ; :g [ :h "w"@en-gb ] .
    _:n a :D . <#said> a rdf:Statement ; rdf:subject <#s> ; rdf:predicate :d ; rdf:object <r> .)";
  const RdfDocument document = read_document(*open_text(xml), {});
  EXPECT_EQ(dataset_difference(read_document(*open_text(turtle), {}).quads, document.quads), "");
  EXPECT_EQ(document.prefixes.at("e"), "e:");
}

TEST(RdfXml, KeepsSpellings) {
  EXPECT_EQ(read_xml(about_s("<e:p rdf:resource='http://A/b/../c'/><e:p> e&#x301;<![CDATA[<]]>&#13;</e:p>")),
            "<e:s> <e:p> <http://A/b/../c> .\n<e:s> <e:p> \" e\u0301<\\r\" .\n");
}

TEST(RdfXml, CanonicalisesXmlLiterals) {
  const std::string xml =
      in_rdf_root(about_s("<e:p rdf:parseType='Literal'>&gt;<b xmlns='h:' e:y='1' z='&#10;' "
                          "a='\"'><!--c--><?pi d?><i xmlns=''/><e:u/></b></e:p>"));
  EXPECT_EQ(
      read_document(*open_text(xml), {}).quads.at(0).object.value,
      R"(&gt;<b xmlns="h:" xmlns:e="e:" a="&quot;" z="&#xA;" e:y="1"><!--c--><?pi d?><i xmlns=""></i><e:u></e:u></b>)");
}

TEST(RdfXml, GivesLabelsThatNTriplesAllows) {
  EXPECT_EQ(read_xml("<rdf:Description rdf:nodeID='a.'><e:p rdf:nodeID='_1'/><e:p "
                     "rdf:parseType='Resource'/></rdf:Description>"),
            "_:_-a._ <e:p> _:__1 .\n_:_-a._ <e:p> _:_1 .\n");
}

TEST(RdfXml, DropsNoTextSilently) {
  EXPECT_THAT(read_xml(about_s("stray")), StartsWith("error: a.rdf:2:34: the text \"stray\""));
  EXPECT_THAT(read_xml(about_s("<e:p rdf:resource='e:o'>lost</e:p>")), HasSubstr("the text \"lost\""));
  EXPECT_THAT(read_xml(about_s("<e:p>some <e:b/></e:p>")), HasSubstr("a literal cannot hold an element"));
  EXPECT_THAT(read_xml(about_s("<e:p><e:A/><e:B/></e:p>")), HasSubstr("already has its object"));
}

TEST(RdfXml, ExpandsInternalEntitiesAndOpensNothing) {
  const TempFolder folder;
  const std::string text = folder.write("text", "outside").string();
  const std::string dtd =
      "<!DOCTYPE rdf:RDF SYSTEM '" + folder.write("a.dtd", "<!ENTITY x 'outside'>").string() +
      "' [<!ENTITY a 'e:'><!ENTITY b '&a;b'><!ENTITY c '&x;'><!ENTITY t SYSTEM '" + text + "'>]>";
  EXPECT_EQ(read_xml(about_s("<e:p rdf:resource='&b;&amp;'/>"), dtd), "<e:s> <e:p> <e:b&> .\n");
  EXPECT_THAT(read_xml(about_s("<e:p>&t;</e:p>"), dtd), HasSubstr("the external entity"));
  for (const char* use : {"<e:p>&x;</e:p>", "<e:p rdf:resource='e:&x;'/>", "<e:p rdf:resource='e:&c;'/>"}) {
    EXPECT_THAT(read_xml(about_s(use), dtd), HasSubstr("&x; is not declared in the file"));
  }
}

TEST(RdfXml, SkipsBadTermsButNotMalformedXml) {
  const std::string xml =
      in_rdf_root(about_s("<e:p rdf:resource='e:a b'/>\n<e:p xml:lang='en_US'>x</e:p><e:p>kept</e:p>"));
  EXPECT_THAT(read_as_nquads(xml, "a.rdf"),
              StartsWith("error: a.rdf:2:34: <e:a b>: an IRI cannot hold a space"));
  const SkippingResult result = read_skipping_bad(xml, "a.rdf");
  EXPECT_EQ(result.nquads, "<e:s> <e:p> \"kept\" .\n");
  EXPECT_THAT(result.lines, ElementsAre(2, 3));
  EXPECT_THAT(read_skipping_bad(in_rdf_root("<e:A></e:B>"), "a.rdf").nquads,
              HasSubstr("mismatched tag (--skip-bad cannot go on"));
}

TEST(RdfXml, NamesTruncationAndBadBytes) {
  EXPECT_THAT(read_as_nquads(in_rdf_root("<e:A/>").substr(0, 86), "a.rdf"), HasSubstr("may be truncated"));
  EXPECT_THAT(read_xml(about_s("<e:p>caf\xE9</e:p>")), HasSubstr("a.rdf:2:42: byte 0xE9 is not valid UTF-8"));
}

}  // namespace
}  // namespace roost::testing

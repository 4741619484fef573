// The parser of RDF/XML.
#pragma once

#include "core/io/byte_source.h"
#include "core/parse/statement_sink.h"

namespace roost::parse {

// Parses RDF/XML that is already in UTF-8, as a stream. Throws ParseError.
void parse_rdfxml(ByteSource& text, const ParseSettings& settings, StatementSink& sink);

}  // namespace roost::parse

// The SQL functions of text indexes, whose arguments and columns the extension's script names.
#pragma once

#include "pgext/text/database.h"

namespace roost::text {

void list_words(Database& database, Cells arguments);
void invert(Database& database, Cells arguments);
void merge_segments(Database& database, Cells arguments);
void find_hits(Database& database, Cells arguments);
void make_snippet(Database& database, Cells arguments);
void list_checksums(Database& database, Cells arguments);

}  // namespace roost::text

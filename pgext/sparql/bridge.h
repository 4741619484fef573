#pragma once

// The C interface of the compiler. It lets no exception out, and calls nothing that can raise PostgreSQL's
// errors, which would jump over destructors.

// NOLINTBEGIN(modernize-use-using): C reads this too.
#ifdef __cplusplus
extern "C" {
#else
#include <stdbool.h>
#endif

// Row after row, with NULL for NULL.
typedef struct RoostTexts {
  int rows;
  int columns;
  const char* const* cells;
} RoostTexts;

typedef struct RoostRequest {
  const char* task;  // as in the SQL function roost.compile
  const char* schema;
  const char* text;
  RoostTexts options;  // a name and a value a row

  // Runs a SELECT, whose result outlives the request. After false, the compiler only unwinds.
  bool (*select)(void* context, const char* sql, RoostTexts* result);
  void* context;
} RoostRequest;

typedef enum RoostOutcome {
  roost_compiled,
  roost_syntax_error,
  roost_refused,
  roost_out_of_memory
} RoostOutcome;

// `text` gets the SQL or a message, from malloc, or else NULL.
RoostOutcome roost_compile_request(const RoostRequest* request, char** text);

#ifdef __cplusplus
}
#endif
// NOLINTEND(modernize-use-using)

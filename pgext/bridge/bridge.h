// The C interface of the extension's C++.
#pragma once

// The C++ lets no exception out, and calls nothing that can raise PostgreSQL's errors, which would jump over
// destructors.

// NOLINTBEGIN(modernize-use-using): C reads this too.
#include <stddef.h>
#include <stdint.h>
#ifdef __cplusplus
extern "C" {
#else
#include <stdbool.h>
#endif

// From PostgreSQL, a value is the bytes of a bytea, or else its text. To it, a number is a number.
typedef struct RoostCell {
  const char* data;  // NULL for NULL, and for a number
  size_t size;
  int64_t integer;
  double real;
} RoostCell;

typedef struct RoostRows {
  int rows;
  int columns;
  const RoostCell* cells;
} RoostRows;

// After one of these has returned false, the C++ only unwinds, and drops plans.
typedef struct RoostHost {
  // Starts a SELECT, whose parameters are text, and ends any earlier one.
  bool (*open)(struct RoostHost* host, const char* sql, const RoostCell* parameters, int count);
  // Its next rows. They last until the next call of either.
  bool (*fetch)(struct RoostHost* host, int most, RoostRows* rows);
  // A row of the function's result.
  bool (*emit)(struct RoostHost* host, const RoostCell* cells, int count);
  bool (*check_for_cancel)(struct RoostHost* host);
  // A SELECT with a generic plan, which outlasts the transaction. `types` names those of its parameters.
  bool (*keep)(struct RoostHost* host, const char* sql, const RoostCell* types, int count, uintptr_t* plan);
  void (*drop)(uintptr_t plan);
  // As `open`, and as `emit` for all of its rows. Both take the text of each parameter.
  bool (*open_kept)(struct RoostHost* host, uintptr_t plan, const RoostCell* parameters, int count);
  bool (*emit_kept)(struct RoostHost* host, uintptr_t plan, const RoostCell* parameters, int count);
  uint64_t (*rights_version)(void);  // NOLINT(modernize-redundant-void-arg)
  uint32_t role;
  size_t cache_bytes;
} RoostHost;

// Runs the SQL function of that name. Returns NULL, or the SQLSTATE of a failure, after which `message` is
// NULL or from malloc.
const char* roost_run(const char* function, RoostRows arguments, RoostHost* host, char** message);

// These two run for many rows, need no host, and cannot fail.
int64_t roost_digest_of(RoostCell term);
bool roost_is_near(RoostCell word, RoostCell other, int edits);

#ifdef __cplusplus
}
#endif
// NOLINTEND(modernize-use-using)

#include "pgext/own_writes.h"

#include <access/xact.h>
#include <executor/executor.h>
#include <executor/spi.h>
#include <utils/builtins.h>
#include <utils/guc.h>
#include <utils/lsyscache.h>
#include <utils/resowner.h>
#include <utils/snapmgr.h>

static ExecutorRun_hook_type next_runner = NULL;

// As sql/functions/3-indexes.sql sets it: the oid of each such schema, in angle brackets.
static const char* schemas_behind(void) {
  const char* schemas = GetConfigOption("roost.indexes_behind", true, false);
  return schemas != NULL ? schemas : "";
}

static Datum catch_up_and_read(Oid schema, PGFunction reader, FunctionCallInfo fcinfo, ResourceOwner owner) {
  SPI_connect();
  SPI_execute(psprintf("SELECT %s.roost_catch_up_indexes()", quote_identifier(get_namespace_name(schema))),
              false, 0);
  SPI_finish();
  CommandCounterIncrement();
  PushActiveSnapshot(GetTransactionSnapshot());
  CurrentResourceOwner = owner;  // a set of rows may have a file, which must outlast the rollback
  const Datum result = reader(fcinfo);
  CurrentResourceOwner = CurTransactionResourceOwner;
  PopActiveSnapshot();
  return result;
}

Datum read_with_own_writes(PGFunction reader, FunctionCallInfo fcinfo) {
  if (*schemas_behind() == '\0' || PG_ARGISNULL(0)) return reader(fcinfo);
  const Oid schema = get_rel_namespace(PG_GETARG_OID(0));
  if (strstr(schemas_behind(), psprintf("<%u>", schema)) == NULL) return reader(fcinfo);

  MemoryContext memory = CurrentMemoryContext;
  ResourceOwner owner = CurrentResourceOwner;
  volatile Datum result = 0;
  ErrorData* volatile error = NULL;
  BeginInternalSubTransaction(NULL);
  MemoryContextSwitchTo(memory);
  PG_TRY();
  { result = catch_up_and_read(schema, reader, fcinfo, owner); }
  PG_CATCH();
  {
    MemoryContextSwitchTo(memory);
    error = CopyErrorData();
    FlushErrorState();
  }
  PG_END_TRY();
  RollbackAndReleaseCurrentSubTransaction();
  MemoryContextSwitchTo(memory);
  CurrentResourceOwner = owner;
  if (error != NULL) ReThrowError(error);
  return result;
}

// The plan may be a cached one, and so is copied.
static void forbid_workers_if_behind(QueryDesc* query) {
  const PlannedStmt* plan = query->plannedstmt;
  if (!plan->parallelModeNeeded || plan->invalItems == NIL || *schemas_behind() == '\0') return;
  query->plannedstmt = MemoryContextAlloc(query->estate->es_query_cxt, sizeof(PlannedStmt));
  *query->plannedstmt = *plan;
  query->plannedstmt->parallelModeNeeded = false;
}

#if PG_VERSION_NUM >= 180000
static void run_query(QueryDesc* query, ScanDirection direction, uint64 count) {
  forbid_workers_if_behind(query);
  (next_runner != NULL ? next_runner : standard_ExecutorRun)(query, direction, count);
}
#else
static void run_query(QueryDesc* query, ScanDirection direction, uint64 count, bool once) {
  forbid_workers_if_behind(query);
  (next_runner != NULL ? next_runner : standard_ExecutorRun)(query, direction, count, once);
}
#endif

void watch_parallel_queries(void) {
  next_runner = ExecutorRun_hook;
  ExecutorRun_hook = run_query;
}

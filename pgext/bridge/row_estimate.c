// Tells the planner the exact number of hits of a search, by running it.
// clang-format off
#include <postgres.h>
// clang-format on
#include <executor/executor.h>
#include <funcapi.h>
#include <nodes/supportnodes.h>
#include <optimizer/optimizer.h>
#include <parser/parse_func.h>
#include <utils/lsyscache.h>

static double count_rows(FuncExpr* call) {
  EState* state = CreateExecutorState();
  MemoryContext caller = MemoryContextSwitchTo(state->es_query_cxt);
  ExprContext* context = GetPerTupleExprContext(state);
  TupleDesc columns = get_expr_result_tupdesc((Node*)call, false);
  Tuplestorestate* rows = ExecMakeTableFunctionResult(
      ExecInitTableFunctionResult((Expr*)call, context, NULL), context,
      AllocSetContextCreate(CurrentMemoryContext, "roost estimate", ALLOCSET_SMALL_SIZES), columns, false);
  const double count = (double)tuplestore_tuple_count(rows);
  tuplestore_end(rows);
  MemoryContextSwitchTo(caller);
  FreeExecutorState(state);
  return count;
}

PG_FUNCTION_INFO_V1(roost_count_hits);
Datum roost_count_hits(PG_FUNCTION_ARGS) {
  SupportRequestRows* request = (SupportRequestRows*)PG_GETARG_POINTER(0);
  if (!IsA(request, SupportRequestRows) || request->root == NULL || !IsA(request->node, FuncExpr))
    PG_RETURN_POINTER(NULL);
  FuncExpr* call = copyObjectImpl(request->node);
  ListCell* argument = NULL;
  foreach (argument, call->args) {
    lfirst(argument) = estimate_expression_value(request->root, lfirst(argument));
    if (!IsA(lfirst(argument), Const)) PG_RETURN_POINTER(NULL);
  }
  // It has the same rows as search_ids, which takes all but its last argument and reads no text.
  if (strcmp(get_func_name(call->funcid), "search") == 0) {
    call->funcid = LookupFuncName(list_make2(makeString("roost"), makeString("search_ids")), -1, NULL, false);
    call->args = list_delete_last(call->args);
  }
  request->rows = count_rows(call);
  PG_RETURN_POINTER(request);
}

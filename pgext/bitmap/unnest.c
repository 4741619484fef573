#include "pgext/bitmap/datum.h"

#include <funcapi.h>
#include <nodes/supportnodes.h>
#include <optimizer/optimizer.h>

// An id a call, so that in a select list it stops at a LIMIT.
PG_FUNCTION_INFO_V1(roost_bitmap_unnest);
Datum roost_bitmap_unnest(PG_FUNCTION_ARGS) {
  if (SRF_IS_FIRSTCALL()) {
    FuncCallContext* first = SRF_FIRSTCALL_INIT();
    MemoryContext caller = MemoryContextSwitchTo(first->multi_call_memory_ctx);
    Bitmap* bitmap = PG_GETARG_BITMAP(0);
    hold_bitmap(bitmap);
    first->user_fctx = palloc(sizeof(BitmapCursor));
    bitmap_begin(first->user_fctx, bitmap);
    MemoryContextSwitchTo(caller);
  }
  FuncCallContext* call = SRF_PERCALL_SETUP();
  int64 id = 0;
  if (bitmap_next(call->user_fctx, &id)) SRF_RETURN_NEXT(call, Int64GetDatum(id));
  SRF_RETURN_DONE(call);
}

// Tells the planner the exact number of rows, where the bitmap can be worked out beforehand.
PG_FUNCTION_INFO_V1(roost_bitmap_unnest_support);
Datum roost_bitmap_unnest_support(PG_FUNCTION_ARGS) {
  SupportRequestRows* request = (SupportRequestRows*)PG_GETARG_POINTER(0);
  if (!IsA(request, SupportRequestRows) || request->root == NULL || !IsA(request->node, FuncExpr))
    PG_RETURN_POINTER(NULL);
  const Const* bitmap =
      (Const*)estimate_expression_value(request->root, linitial(((FuncExpr*)request->node)->args));
  if (!IsA(bitmap, Const)) PG_RETURN_POINTER(NULL);
  request->rows = bitmap->constisnull ? 0 : (double)bitmap_cardinality(bitmap_from_datum(bitmap->constvalue));
  PG_RETURN_POINTER(request);
}

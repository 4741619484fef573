#include "pgext/bitmap/unnest_order.h"

#include "pgext/bitmap/datum.h"

#include <catalog/pg_operator_d.h>
#include <nodes/makefuncs.h>
#include <nodes/nodeFuncs.h>
#include <optimizer/paths.h>
#include <utils/lsyscache.h>

extern Datum roost_bitmap_unnest(PG_FUNCTION_ARGS);

static set_rel_pathlist_hook_type earlier_hook = NULL;

// An argument that returns a set would start the ids afresh for each of its bitmaps.
static bool unnests_one_bitmap(const Expr* expression) {
  if (!IsA(expression, FuncExpr)) return false;
  const FuncExpr* call = (const FuncExpr*)expression;
  if (!call->funcretset || strcmp(get_func_name(call->funcid), "unnest") != 0) return false;
  if (expression_returns_set((Node*)call->args)) return false;
  FmgrInfo function;
  fmgr_info(call->funcid, &function);
  return function.fn_addr == roost_bitmap_unnest;
}

static bool only_unnests(const Query* query) {
  return list_length(query->targetList) == 1 && query->jointree->fromlist == NIL &&
         query->setOperations == NULL && query->sortClause == NIL && query->distinctClause == NIL &&
         query->groupClause == NIL && query->groupingSets == NIL &&
         unnests_one_bitmap(linitial_node(TargetEntry, query->targetList)->expr);
}

static void mark_as_sorted(PlannerInfo* root, RelOptInfo* relation, Index place, RangeTblEntry* entry) {
  if (earlier_hook != NULL) earlier_hook(root, relation, place, entry);
  if (relation->reloptkind != RELOPT_BASEREL || entry->rtekind != RTE_SUBQUERY ||
      !only_unnests(entry->subquery))
    return;
  Expr* id = (Expr*)makeVar((int)place, 1, INT8OID, -1, InvalidOid, 0);
#if PG_VERSION_NUM < 160000
  List* order = build_expression_pathkey(root, id, NULL, Int8LessOperator, relation->relids, false);
#else
  List* order = build_expression_pathkey(root, id, Int8LessOperator, relation->relids, false);
#endif
  for (int at = 0; at < list_length(relation->pathlist); ++at) {
    Path* path = list_nth(relation->pathlist, at);
    if (IsA(path, SubqueryScanPath)) path->pathkeys = order;
  }
}

void declare_unnest_order(void) {
  earlier_hook = set_rel_pathlist_hook;
  set_rel_pathlist_hook = mark_as_sorted;
}

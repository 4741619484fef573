// The planner hook that knows the order of roost.unnest.
#pragma once

// Lets the planner know that `(SELECT roost.unnest(...))` is sorted. It then merges many ids with an index,
// which takes half the time of hashing the table.
void declare_unnest_order(void);

// What compiled queries call.
#include "pgext/bitset/cache.h"

#include <funcapi.h>
#include <miscadmin.h>
#include <utils/builtins.h>
#include <utils/tuplestore.h>

#include "pgext/bitset/stored_bitsets.h"
#include "pgext/own_writes.h"
#include "pgext/sets/popcount.h"

PG_FUNCTION_INFO_V1(roost_feature_key);
Datum roost_feature_key(PG_FUNCTION_ARGS) {
  PG_RETURN_INT16(feature_key(PG_GETARG_INT64(0), PG_GETARG_TEXT_PP(1)));
}

static Datum give_stored_feature(PG_FUNCTION_ARGS) {
  Bitmap* feature = cached_feature(PG_GETARG_OID(0), PG_GETARG_INT64(1), PG_GETARG_TEXT_PP(2));
  if (feature == NULL) PG_RETURN_NULL();
  return datum_from_bitmap(feature);
}

PG_FUNCTION_INFO_V1(roost_stored_feature);
Datum roost_stored_feature(PG_FUNCTION_ARGS) { return read_with_own_writes(give_stored_feature, fcinfo); }

static Datum give_feature(PG_FUNCTION_ARGS) {
  Bitmap* feature = cached_feature(PG_GETARG_OID(0), PG_GETARG_INT64(1), PG_GETARG_TEXT_PP(2));
  return datum_from_bitmap(feature != NULL ? feature : new_held_bitmap());
}

PG_FUNCTION_INFO_V1(roost_feature);
Datum roost_feature(PG_FUNCTION_ARGS) { return read_with_own_writes(give_feature, fcinfo); }

static Datum give_value_counts(PG_FUNCTION_ARGS) {
  InitMaterializedSRF(fcinfo, 0);
  const ReturnSetInfo* result = (ReturnSetInfo*)fcinfo->resultinfo;
  const struct varlena* within = PG_DETOAST_DATUM_PACKED(PG_GETARG_DATUM(2));
  const ValueTable* table = cached_value_table(PG_GETARG_OID(0), PG_GETARG_INT64(1));
  int64* counts = palloc0(table->value_count * sizeof(int64));
  count_values_within(table, within, counts);
  for (int value = 0; value < table->value_count; ++value) {
    if (counts[value] == 0) continue;
    CHECK_FOR_INTERRUPTS();
    tuplestore_putvalues(result->setResult, result->setDesc,
                         (Datum[]){PointerGetDatum(table->values[value]), Int64GetDatum(counts[value])},
                         (bool[]){false, false});
  }
  PG_RETURN_VOID();
}

PG_FUNCTION_INFO_V1(roost_value_counts);
Datum roost_value_counts(PG_FUNCTION_ARGS) { return read_with_own_writes(give_value_counts, fcinfo); }

PG_FUNCTION_INFO_V1(roost_popcount_kernel);
Datum roost_popcount_kernel(PG_FUNCTION_ARGS) {
  (void)fcinfo;
  PG_RETURN_TEXT_P(cstring_to_text(best_popcount_kernel()->name));
}

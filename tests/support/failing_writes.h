// Makes the database refuse a store's writes, as it would with a full disk.
#pragma once

#include "tests/support/test_store.h"

namespace roost::testing {

// Each write that brings a new resource then raises the condition, such as "disk_full", with its name as
// the message.
inline void fail_writes(TestStore& store, const std::string& condition) {
  store.sql(
      format_sql("CREATE OR REPLACE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS "
                 "$$ BEGIN RAISE USING ERRCODE = {condition}, MESSAGE = {condition}; END $$; "
                 "CREATE OR REPLACE TRIGGER fail BEFORE INSERT ON map FOR EACH ROW EXECUTE FUNCTION fail()",
                 arg<"condition">(Literal(condition))));
}

}  // namespace roost::testing

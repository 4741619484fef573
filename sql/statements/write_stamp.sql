-- Marks the transaction as Roost's own, and tells which catalog it sees and what work is outstanding.
SELECT concat_ws(' ', to_regclass('@schema@.roost_store')::oid, generation, @schema@.roost_may_read_packed(),
        @schema@.roost_may_read_counts(), @schema@.roost_has_extension()),
    EXISTS (SELECT FROM @schema@.roost_ledger WHERE finished_at IS NULL AND durable_statements > 0),
    EXISTS (SELECT FROM @schema@.roost_postponed),
    set_config('roost.writer', 'on', true)
FROM @schema@.roost_store;

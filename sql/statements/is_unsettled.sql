-- Whether plain SQL has made changes in this transaction that roost_settle has yet to follow up.
SELECT current_setting('roost.unsettled_' || to_regnamespace('@schema@')::oid, true) = 'on';

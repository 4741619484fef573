-- Record the last upgrade step, and which program wrote the store's code.

ALTER TABLE @schema@.roost_store
ADD COLUMN last_step integer NOT NULL DEFAULT 0,
ADD COLUMN code_checksum text NOT NULL DEFAULT '';
COMMENT ON COLUMN @schema@.roost_store.last_step IS 'The last upgrade step that the store has taken';
COMMENT ON COLUMN @schema@.roost_store.code_checksum IS 'Of the program that wrote its functions, views and triggers';

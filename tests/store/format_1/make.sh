#!/usr/bin/env bash
# How store.sql was made, with the program of commit 7ff4635 (Roost 0.1.0). It stands for the stores that users
# have, so never make it anew with a later program. roost--0.1.sql is the extension's script of that commit.
set -euo pipefail

program=$(realpath "${1:?usage: make.sh PATH-OF-ROOST-0.1 > store.sql}")
cd "$(dirname "$0")/../../../examples"
scratch=$(mktemp -d)
export ROOST_STORE=$scratch/store
unset ROOST_DB
python3 -m http.server 8137 --bind 127.0.0.1 --directory products >&2 &
site=$!
trap 'kill $site; "$program" stop; rm -rf "$scratch"' EXIT
roost() { "$program" "$@" >&2; }

# Schema rdf: side tables, overflow, a named graph, inference, a saved view, a text index and a linked source.
roost load --ontology library/library.ttl library/books.ttl
roost load --graph http://example.org/sales products/products.ttl
roost update 'INSERT DATA { <http://example.org/book/emma> :author <http://example.org/person/anonymous> }'
roost infer
roost view novels_by_poets -f library/novels-by-poets.rq
roost index text
roost source add http://127.0.0.1:8137/products.ttl

# Schema sales: no ontology, arrays, a bitset index and a facet index.
roost load --schema sales --multi array products/products.ttl
roost index bitset --schema sales Product
roost index facet --schema sales products/product.rq

# Older versions of psql do not know \restrict.
pg_dump --no-owner --host "$ROOST_STORE/data" --username roost roost |
  sed -e '/^\\\(un\)\?restrict /d' -e "s|$PWD/|/examples/|g"

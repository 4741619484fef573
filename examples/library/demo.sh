#!/usr/bin/env bash
# Takes the library example from ontology to answers, in a store that it removes afterwards.
set -euo pipefail

program=$(realpath "${1:?usage: demo.sh PATH-OF-ROOST}")
cd "$(dirname "$0")"
scratch=$(mktemp -d)
export ROOST_STORE=$scratch/store PAGER=cat
unset ROOST_DB
trap '"$program" stop 2>/dev/null || true; rm -rf "$scratch"' EXIT

# Shows the command as one would type it, then runs it.
roost() {
  local argument shown=roost
  for argument; do
    if [[ $argument == *[\ *]* ]]; then shown+=" '$argument'"; else shown+=" $argument"; fi
  done
  printf '\n$ %s\n' "$shown"
  "$program" "$@"
}

echo "== The ontology becomes tables, and the data fills them"
roost schema library.ttl
roost load books.ttl

printf '\n== Plain SQL\n'
roost psql -- -X -c 'SELECT name, born, tableoid::regclass AS stored_in FROM person ORDER BY born'
roost psql -- -X -c 'SELECT b.title, b.first_published, p.name
  FROM book b JOIN author a USING (id) JOIN person p ON p.id = a.value
  WHERE b.first_published < 1820 ORDER BY 2, 3'

printf '== A point-wise query\n'
roost match http://example.org/person/bronte '*' '*'

printf '\n== A composite query, and the SQL that answers it\n'
cat novels-by-poets.rq
roost query -f novels-by-poets.rq
roost query -f novels-by-poets.rq --sql

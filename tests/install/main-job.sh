#!/bin/bash
# Uses the Roost that is installed under PREFIX, from an empty folder.
# Usage: main-job.sh PREFIX [api]
set -euo pipefail
prefix=$1
examples=$prefix/share/roost/examples
export PATH=$prefix/bin:/usr/bin:/bin
unset ROOST_STORE ROOST_DB
((EUID != 0)) || { echo "main-job.sh is for an ordinary user" >&2 && exit 1; }
work=$(mktemp -d)
cd "$work"
trap 'roost stop 2>/dev/null; roost stop --store api-store 2>/dev/null || true; rm -rf "$work"' EXIT

# expect TEXT COMMAND...
expect() {
  local output
  output=$("${@:2}")
  [[ $output == *"$1"* ]] || { echo "'${*:2}' gives no '$1', but: $output" >&2 && exit 1; }
}

completions() {
  # shellcheck source=/dev/null
  source "$prefix/share/bash-completion/completions/roost"
  COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
  _roost
  echo "[${COMPREPLY[*]}]"
}

roost load --ontology "$examples/library/library.ttl" "$examples/library/books.ttl"
expect 'Victor Hugo' roost psql -- -Xc 'SELECT name FROM poet'
expect 'Ellis Bell' roost match who:bronte '*' '*'
expect 'Wuthering Heights' roost query -f "$examples/library/novels-by-poets.rq"
roost index text
expect 'book/miserables' roost psql -- -Xc "SELECT roost.sparql('SELECT * { ?book text:query \"miserables\" }')"
expect 'roost source refresh' zcat "$prefix/share/man/man1/roost.1.gz"
expect '[schema source serve status stop]' completions roost s
expect '[bitset]' completions roost --store x index b
expect '[--linked]' completions roost query --li
expect '[array]' completions roost load --multi a
expect '[]' completions roost load ''

if [[ ${2:-} == api ]]; then
  cmake -S "$examples/api" -B api -G Ninja "-DCMAKE_PREFIX_PATH=$prefix" >/dev/null
  cmake --build api >/dev/null
  expect $'Emily Brontë\nJohn Keats' api/library api-store "$examples/library"
  expect roost.so ls -R api-store/data/roost_extension
fi
echo "The Roost under $prefix works."

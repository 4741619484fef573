#!/usr/bin/python3
"""Has PostgreSQL itself check the SQL files, on a throw-away store.

Usage, from the root of the tree: sql_scripts.py PROGRAM FILE...

Every file must parse. Those of sql/statements/ must also prepare, which resolves their names and types.
Making the store runs the other scripts, and plpgsql_check then does the same for their PL/pgSQL bodies.
"""

import os
import re
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

SERVER = Path("/usr/lib/postgresql/15/bin")  # the oldest that must take the SQL
LINE_LIMIT = 120
GENERATED = ("sql/sparql/7_unicode_sets.sql",)

# So that the functions which Roost writes for an index are checked too.
STORE_CONTENT = [
    ["load", "--ontology", "examples/library/library.ttl", "examples/library/books.ttl"],
    ["infer"],
    ["index", "bitset", "Book"],
    ["index", "facet", "--name", "books", "/dev/stdin"],
    ["index", "text"],
]
FACET_DEFINITION = "SELECT ?book ?title { ?book a :Book ; :title ?title }"

# A trigger's function is checked against each table that it serves. Assignments may convert types.
BODY_PROBLEMS = """
CREATE EXTENSION IF NOT EXISTS plpgsql_check;
SELECT DISTINCT format('%s, line %s: %s: %s', p.oid::regproc, found.lineno, found.level, found.message)
FROM pg_proc p
JOIN pg_language l ON l.oid = p.prolang AND l.lanname = 'plpgsql'
LEFT JOIN pg_trigger t ON t.tgfoid = p.oid,
LATERAL plpgsql_check_function_tb(p.oid, coalesce(t.tgrelid, 0), oldtable => t.tgoldtable,
  newtable => t.tgnewtable, fatal_errors => false, extra_warnings => false) found
WHERE p.pronamespace IN ('rdf'::regnamespace, 'roost'::regnamespace)
  AND (p.prorettype <> 'trigger'::regtype OR t.oid IS NOT NULL)
  AND found.message <> 'target type is different type than source type'
ORDER BY 1
"""


class Store:
    def __init__(self, program, folder):
        self.program, self.folder = program, folder

    def run(self, *arguments, text=""):
        environment = {**os.environ, "ROOST_STORE": self.folder, "ROOST_DB": ""}
        if SERVER.exists():
            environment["ROOST_PG_BIN"] = str(SERVER)
        return subprocess.run([self.program, *arguments], env=environment, input=text, capture_output=True,
                              text=True)

    def complaints(self, script):
        """All that the script prints: rows and errors."""
        run = self.run("psql", "--", "-XqAt", "-v", "ON_ERROR_STOP=1",
                       text=f"SET client_min_messages = error; {script}")
        return (run.stdout + run.stderr).strip() or (f"psql gave {run.returncode}" if run.returncode else "")


@contextmanager
def example_store(program):
    with tempfile.TemporaryDirectory() as folder:
        store = Store(program, folder)
        try:
            for command in STORE_CONTENT:
                run = store.run(*command, text=FACET_DEFINITION)
                if run.returncode != 0:
                    sys.exit(f"cannot make a store to check the SQL on: {run.stderr}")
            yield store
        finally:
            store.run("stop")


def file_problems(store, path, text):
    for number, line in enumerate(text.splitlines(), 1):
        if len(line) > LINE_LIMIT and path not in GENERATED:
            yield f"{path}:{number}: longer than {LINE_LIMIT} characters"
    if path.startswith("sql/statements/") and re.search(r"\bFROM ours\b", text) and "WITH ours" not in text:
        ours = Path("sql/statements/own_relations.sql").read_text().rstrip(";\n")  # as own_objects.cpp does
        text = f"WITH ours AS ({ours}) SELECT FROM ({text.rstrip().rstrip(';')}) AS written"
    text = re.sub(r"^\\echo .*", "", text.replace("@schema@", "rdf"), flags=re.M)
    if path.startswith("sql/statements/"):
        script = f"DO $do$ BEGIN EXECUTE $file$PREPARE checked AS {text}$file$; END $do$"
    else:  # PostgreSQL parses the body of a polymorphic function, and does nothing more with it
        script = f"CREATE FUNCTION pg_temp.f(anyelement) RETURNS void LANGUAGE sql AS $file${text}$file$"
    if complaints := store.complaints(script):
        yield f"{path}: " + complaints.partition("\nQUERY:")[0]


def body_problems(store):
    return store.complaints(BODY_PROBLEMS).splitlines()


def main(program, *paths):
    with example_store(program) as store:
        found = [problem for path in paths for problem in file_problems(store, path, Path(path).read_text())]
        return "\n".join(found + body_problems(store)) or 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

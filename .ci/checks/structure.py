#!/usr/bin/python3
"""Holds the sources to the rules of docs/architecture.md: what may include what, and who may know what.

Usage, from the root of the tree: structure.py [PATH...]. The paths only narrow the report.
"""

import graphlib
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

# From the bottom up. Folders of one layer do not include each other.
LAYERS = ["sql", "core", "mapper", "loader", "query", "linked indexes", "pgext store", "server api", "cli"]
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer.split()}

# Here the files outside any room lie below all rooms. Elsewhere they count as one more room.
LOOSE_FILES_AT_BOTTOM = ("core", "mapper", "pgext")
ENTRY_POINTS = ("pgext/module.c",)


class Secret(NamedTuple):
    """Words that only some files may use, outside comments. Files are named by the start of their path."""

    pattern: str
    advice: str
    keepers: tuple


STORAGE = ("mapper/storage/", "sql/layout/", "sql/tables/1-tables.sql", "sql/functions/2-",
           "sql/statements/schema_facts.sql", "sql/statements/lacks_statistics.sql", "sql/upgrades/")
MAPPING = ("mapper/mapping.", "mapper/planning/", "mapper/catalog/", "sql/tables/2-catalog.sql")
BELOW_THE_DOORS = tuple(f"{folder}/" for folder in HEIGHT if HEIGHT[folder] <= HEIGHT["store"])

SECRETS = [
    Secret(r"\bINHERITS?\b|(?<!READ )(?<!ROWS )\bONLY\b|\bpg_inherits\b|\btableoid\b|\bctid\b|\bct\b",
           "only mapper/storage/ knows how tables inherit and where rows lie", STORAGE),
    Secret(r"(?i:\w*companion\w*)|\bStorage::array\b",
           "only mapper/storage/ knows how a property's values are laid out", STORAGE + MAPPING),
    Secret(r"\b(StoreWriter|StoreEditor|WriterLock|LayoutObserver|LayoutKeeper|upgrade_store)\b"
           r'|"(loader/(write|edit)/|mapper/catalog/writer_lock)[\w.]*"',
           "write through the Store of store/", BELOW_THE_DOORS),
    Secret(r"\bSql::trusted\b", "build SQL from Identifier, Literal and format_sql", (
        "core/sql/",
        "mapper/catalog/scripts.cpp",  # the scripts of sql/
        "mapper/catalog/own_objects.cpp",  # statements whose names PostgreSQL has quoted
        "mapper/storage/value_sql.cpp",  # the fixed names of column types
        "query/terms/sql_text.cpp",  # indents what is SQL already
        "query/views/saved_views.cpp",  # names of types, as PostgreSQL wrote them
        "pgext/text/database.h",  # a regclass, as PostgreSQL quoted it
        "pgext/text/inversion.cpp",  # an SQL function's argument is a SELECT, run with the caller's rights
    )),
]

# Single words, in files that use them for something else than the tables of classes and properties.
EXCEPTIONS = {
    "mapper/planning/names.cpp": ("tableoid", "ctid"),  # names that no column may have
    "pgext/bitset/stored_bitsets.c": ("ONLY", "ctid"),  # on the index's own table
    "sql/statements/extension_stamp.sql": ("tableoid", "ctid"),  # of the catalog's row, as its version
    "loader/write/statistics.cpp": ("ONLY",),  # of ANALYZE, which takes it on any table
    "pgext/text/segments.cpp": ("tableoid",),  # of the index's own table, as the key of a cache
}

C_TOKENS = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/)|R"(\w*)\(.*?\)\2"|"(\\.|[^"\\\n])*"|(?<!\w)'(\\.|[^'\\\n])+'""", re.S)
SQL_TOKENS = re.compile(r"(?P<comment>--[^\n]*)|'[^'\n]*'")
INCLUDE = re.compile(r'^# *include "([^"]+)"', re.M)
OPENING_SENTENCE = re.compile(r"// [^a-z\s].*\n(//.*\n)*(?<=\.\n)\n?#pragma once\n")


def without_comments(path, text):
    tokens = SQL_TOKENS if path.endswith(".sql") else C_TOKENS
    return tokens.sub(lambda token: "\n" * token[0].count("\n") if token["comment"] else token[0], text)


def place_of(path, match):
    line = match.string.count("\n", 0, match.start()) + 1
    return f"{path}:{line}"


def folder_of(path):
    return path.split("/")[0]


def room_of(path):
    return "/".join(path.split("/")[:-1][:2])


def check_includes(code):
    needs = defaultdict(dict)  # room -> a room that it includes -> the first place where it does
    for path, text in code.items():
        folder, room = folder_of(path), room_of(path)
        for include in INCLUDE.finditer(text):
            header, place = include[1], place_of(path, include)
            if header.endswith(".inc") or room_of(header) == room:
                continue
            if folder_of(header) not in HEIGHT:
                yield f"{place}: name {header} by its path from the root, in a folder of the product"
            elif folder_of(header) != folder:
                if HEIGHT[folder_of(header)] >= HEIGHT[folder]:
                    yield f"{place}: {header} is not below {folder}/"
            elif room in LOOSE_FILES_AT_BOTTOM and path not in ENTRY_POINTS:
                yield f"{place}: {header} is not below the loose files of {folder}/"
            elif path not in ENTRY_POINTS:
                needs[room].setdefault(room_of(header), f"{place}: includes {header}")
    yield from cycles_in(needs)


def cycles_in(needs):
    while True:
        try:
            graphlib.TopologicalSorter(needs).prepare()
            return
        except graphlib.CycleError as error:
            cycle = error.args[1][::-1]
        for room, needed in zip(cycle, cycle[1:]):
            yield f"{needs[room].pop(needed)}, in the cycle {' -> '.join(cycle)}"


def check_secrets(code):
    for path, text in code.items():
        for secret in SECRETS:
            if not path.startswith(secret.keepers):
                for word in re.finditer(secret.pattern, text):
                    if word[0] not in EXCEPTIONS.get(path, ()):
                        yield f"{place_of(path, word)}: {word[0]}: {secret.advice}"


def check_headers(texts):
    for path, text in texts.items():
        if path.endswith(".h") and not OPENING_SENTENCE.match(text):
            yield f"{path}:1: start with a // sentence that says what the header is for, then #pragma once"


def problems_in(texts):
    """The texts are those of all sources, by their paths from the root."""
    code = {path: without_comments(path, text) for path, text in texts.items() if folder_of(path) in HEIGHT}
    return [*check_includes(code), *check_secrets(code), *check_headers(texts)]


def main(paths):
    files = sorted(file for folder in [*HEIGHT, "tests", "examples"] for file in Path(folder).rglob("*")
                   if file.suffix in (".h", ".c", ".cpp", ".sql"))
    wanted = [Path(path).resolve() for path in paths or ["."]]
    problems = [problem for problem in problems_in({str(file): file.read_text() for file in files})
                if any(Path(problem.split(":")[0]).resolve().is_relative_to(path) for path in wanted)]
    return "\n".join(problems) or 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

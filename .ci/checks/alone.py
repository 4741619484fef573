#!/usr/bin/python3
"""Compiles each C++ source and header by itself, since a joined build hides missing includes.

Usage, from the root of the tree: alone.py WORK-FOLDER FILE... The folder holds compile_flags.txt.

Most of the time would go to system headers. Files therefore share precompiled ones, but a file is only
given headers that it includes anyway, so none can make up for an include that it lacks.
A header that some source includes before all else is checked as a part of that.
A file that passed is skipped until it, or a header of the project that it reaches, changes.
"""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

INCLUDE = re.compile(r'^# *include (?:"([^"]+)"|<([^>]+)>)', re.M)
# Precompiling headers pays once they serve more files than this.
BREAK_EVEN = 5


def in_parallel(function, items):
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return list(pool.map(function, items))


def clang(flags, *arguments):
    # The body of a template that a file never uses is not parsed, which saves a third.
    return subprocess.run(["clang++", *flags, "-w", "-fdelayed-template-parsing", *arguments],
                          capture_output=True, text=True)


@cache
def reach_of(file):
    """The project's files that the file reads, itself among them, and the system headers that they name."""
    own, system, unread = set(), set(), [file]
    while unread:
        file = unread.pop()
        if file not in own and Path(file).is_file():
            own.add(file)
            for quoted, angled in INCLUDE.findall(Path(file).read_text()):
                if quoted or angled.startswith("roost/"):  # which is api/, as installed
                    unread.append(quoted or angled.replace("roost/", "api/"))
                else:
                    system.add(angled)
    return sorted(own), system


def contents_of(header, flags):
    """Every file that a system header reads."""
    return frozenset(re.findall(r"/\S+", clang(flags, "-M", "-include", header, os.devnull).stdout))


def share_headers(files, flags):
    """For each file, headers to precompile. They come in few sets, chosen greedily to save the most bytes."""
    given = dict.fromkeys(files, frozenset())
    if len(files) <= 2 * BREAK_EVEN:
        return given
    names = sorted(set().union(*(reach_of(file)[1] for file in files)))
    contents = dict(zip(names, in_parallel(lambda name: contents_of(name, flags), names)))

    def read_for(headers):
        return frozenset().union(*map(contents.get, headers))

    @cache
    def size_of(headers):
        return sum(map(os.path.getsize, read_for(headers)))

    def gaining_from(headers):
        return [file for file in candidates[headers] if size_of(given[file]) < size_of(headers)]

    def saving_of(headers):
        saved = sum(size_of(headers) - size_of(given[file]) for file in gaining_from(headers))
        return saved - BREAK_EVEN * size_of(headers)

    read = {file: read_for(reach_of(file)[1]) for file in files}
    included = {file: frozenset(name for name in names if contents[name] <= read[file]) for file in files}
    candidates = {headers: [file for file in files if headers <= included[file]]
                  for headers in dict.fromkeys(included.values())}
    while saving_of(best := max(candidates, key=saving_of)) > 0:
        given.update(dict.fromkeys(gaining_from(best), best))
    return given


def check_group(headers, files, flags, stamps):
    def errors_of(file):
        run = clang(flags, "-fsyntax-only", *precompiled, file)
        if run.returncode != 0:  # clang misreads `__is_signed` in a template whose parsing it put off
            run = clang(flags, "-fsyntax-only", "-fno-delayed-template-parsing", file)
        if run.returncode != 0:
            return f"{file} does not compile by itself:\n{run.stderr}"
        stamps[file].touch()
        return ""

    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "shared.h")
        source.write_text("".join(f"#include <{header}>\n" for header in sorted(headers)))
        made = clang(flags, "-xc++-header", "-fpch-instantiate-templates", source, "-o", f"{source}.pch")
        precompiled = ["-include-pch", f"{source}.pch"] if made.returncode == 0 else []
        return "".join(map(errors_of, files))


def main(work, *files):
    flags = Path(work, "compile_flags.txt").read_text().splitlines()
    tools = clang(flags, "--version").stdout + "\n".join(flags) + "\n"

    def stamp_of(file):
        text = file + tools + "".join(Path(read).read_text() for read in reach_of(file)[0])
        return Path(work, "alone", hashlib.sha256(text.encode()).hexdigest())

    leading = {first[1] for file in files
               if file.endswith(".cpp") and (first := INCLUDE.search(Path(file).read_text()))}
    files = [file for file in files if file not in leading]
    Path(work, "alone").mkdir(exist_ok=True)
    stamps = {file: stamp_of(file) for file in files}
    groups = defaultdict(list)
    for file, headers in share_headers([file for file in files if not stamps[file].exists()], flags).items():
        groups[headers].append(file)
    largest_first = sorted(groups.items(), key=lambda group: -len(group[1]))
    return "".join(in_parallel(lambda group: check_group(*group, flags, stamps), largest_first)) or 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

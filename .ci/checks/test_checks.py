"""Shows that each of the project's own checks can fail. Run from the root of the tree, by .ci/lint."""

import contextlib
import subprocess
import tempfile
import unittest
from pathlib import Path

import alone
import sql_scripts
import structure


class Structure(unittest.TestCase):
    def assert_finds(self, expected, texts):
        self.assertIn(expected, "\n".join(structure.problems_in(texts)))

    def test_folders_include_only_downwards(self):
        self.assertEqual(structure.problems_in({"query/a/a.cpp": '#include "loader/b/b.h"'}), [])
        self.assert_finds("not below loader/", {"loader/a/a.cpp": '#include "query/b/b.h"'})
        self.assert_finds("not below linked/", {"linked/a/a.cpp": '#include "indexes/b/b.h"'})
        self.assert_finds("from the root", {"loader/a/a.cpp": '#include "../b/b.h"'})

    def test_rooms_have_no_cycle(self):
        chain = {"query/a/a.cpp": '#include "query/b/b.h"', "query/b/b.cpp": '#include "query/c.h"'}
        self.assertEqual(structure.problems_in(chain), [])
        self.assert_finds("in the cycle", {**chain, "query/d.cpp": '#include "query/a/a.h"'})
        self.assert_finds("loose files", {"core/a.cpp": '#include "core/b/b.h"'})

    def test_only_storage_knows_the_layout(self):
        for text in ['"FROM ONLY t"', '"INHERITS (t)"', '"r.tableoid"', 'R"(\n// ctid)"', '"m.ct"',
                     "p.companions", "Storage::array"]:
            self.assert_finds("only mapper/storage/", {"query/a/a.cpp": text})
            self.assertEqual(structure.problems_in({"mapper/storage/a.cpp": text}), [])
        self.assert_finds("a.sql:2: ONLY", {"sql/statements/a.sql": "-- ONLY\nTABLE ONLY t"})
        self.assertEqual(structure.problems_in({"query/a/a.cpp": '"READ ONLY";  // ctid'}), [])

    def test_the_ways_in_make_no_writer(self):
        self.assert_finds("through the Store", {"cli/a.cpp": "StoreWriter writer;"})
        self.assert_finds("through the Store", {"api/a.cpp": '#include "loader/edit/store_editor.h"'})

    def test_few_files_trust_text(self):
        self.assert_finds("Sql::trusted", {"query/a/a.cpp": "Sql::trusted(name)"})

    def test_headers_start_with_a_sentence(self):
        self.assertEqual(structure.problems_in({"core/a.h": "// This\n// and that.\n#pragma once\n"}), [])
        for text in ["#pragma once\n", "// a.h\n#pragma once\n", "// No full stop\n#pragma once\n"]:
            self.assert_finds("sentence", {"core/a.h": text})


class Compiling(unittest.TestCase):
    def setUp(self):
        self.root = Path.cwd()
        self.enterContext(contextlib.chdir(self.enterContext(tempfile.TemporaryDirectory())))
        Path("compile_flags.txt").write_text("-xc++\n-std=c++20\n-I.\n")

    def test_a_missing_include_is_hidden_neither_by_neighbours_nor_by_the_cache(self):
        files = [f"{number}.cpp" for number in range(3 * alone.BREAK_EVEN)]
        for file in files:
            Path(file).write_text("#include <cstdio>\nFILE* file;\n")
        Path("a.h").write_text("#include <cstdio>\n")
        Path("a.cpp").write_text('#include "a.h"\nFILE* file;\n')
        Path("b.h").write_text("FILE* file;\n")
        self.assertEqual(alone.main(".", "a.cpp"), 0)
        Path("a.h").write_text("")
        alone.reach_of.cache_clear()
        failed = [line.split()[0] for line in alone.main(".", *files, "a.cpp", "b.h").splitlines()
                  if "by itself" in line]
        self.assertEqual(sorted(failed), ["a.cpp", "b.h"])

    def test_clang_tidy_analyses_joined_sources(self):
        Path("a.cpp").write_text("#include <ctime>\nint read(int* p) { return p == nullptr ? *p : 0; }\n"
                                 "std::tm* split(std::time_t t) { return std::gmtime(&t); }\n")
        Path("UnifiedSource.cpp").write_text('#include "a.cpp"\n')
        run = subprocess.run(["clang-tidy", f"--config-file={self.root}/.clang-tidy", "--header-filter=a",
                              "UnifiedSource.cpp"], capture_output=True, text=True)
        self.assertNotEqual(run.returncode, 0)
        self.assertIn("clang-analyzer-core.NullDereference", run.stdout)
        self.assertIn("concurrency-mt-unsafe", run.stdout)


class SqlScripts(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.store = cls.enterClassContext(sql_scripts.example_store("build/roost"))

    def problems(self, path, text):
        return "\n".join(sql_scripts.file_problems(self.store, path, text))

    def test_scripts_must_parse(self):
        self.assertEqual(self.problems("sql/a.sql", "CREATE TABLE @schema@.map (); TABLE later;"), "")
        self.assertIn("syntax error", self.problems("sql/a.sql", "SELECT 1; CREATE TABEL t ();"))

    def test_statements_must_prepare(self):
        path = "sql/statements/a.sql"
        self.assertEqual(self.problems(path, "SELECT uri FROM @schema@.map WHERE id = $1;"), "")
        self.assertIn('"iri" does not exist', self.problems(path, "SELECT iri FROM @schema@.map;"))

    def test_function_bodies_must_resolve(self):
        self.store.complaints("CREATE FUNCTION rdf.wrong() RETURNS int LANGUAGE plpgsql "
                              "AS 'BEGIN RETURN (SELECT missing FROM rdf.map); END'")
        self.assertIn('"missing" does not exist', "\n".join(sql_scripts.body_problems(self.store)))


if __name__ == "__main__":
    unittest.main()

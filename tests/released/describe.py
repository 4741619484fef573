"""Prints one part of the interface of a roost program, a line for each fact that its users may rely on.

Usage: describe.py commands|routes|store_functions|extension_functions PROGRAM FOLDER

FOLDER is an empty one, for a private store. The lists beside this file are its output for the last release.
"""
import http.client
import re
import signal
import subprocess
import sys
from pathlib import Path

part, program, folder = sys.argv[1:]
library = Path(__file__).resolve().parents[2] / "examples" / "library"
store = ["--store", str(Path(folder) / "store")]


def roost(*arguments):
    return subprocess.run([program, *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def commands(*words):
    command = " ".join(["roost", *words])
    yield command
    section, position = "", 0
    for line in roost(*words, "--help").splitlines():
        if re.fullmatch(r"\w+:", line):
            section = line
        entry = re.match(r"  (\S+) ?(\S+(?: REQUIRED)?)?(?:  |$)", line)
        if not entry:
            continue
        name, value = entry[1], entry[2] or ""
        if section == "Commands:":
            yield from commands(*words, name)
        elif section == "Positionals:":
            position += 1
            yield f"{command} argument {position}: {name} {value}".rstrip()
        else:
            for spelling in name.split(","):
                for choice in value.split("|"):
                    yield f"{command} {spelling} {choice}".rstrip()


SELECT = "SELECT ?s { ?s ?p ?o }"
TRIPLE = "<urn:s> <urn:p> <urn:o> ."
GRAPHS = ["/store?graph=urn:g", "/store/name", "/store?default"]
REQUESTS = [  # method, target, type of the body, body
    ("GET", "/"),
    *[(method, target) for method in ["GET", "HEAD"] for target in ["/sparql", "/sparql/"]],
    *[("GET", f"/sparql?query=ASK%7B%7D&format={name}") for name in ["json", "xml", "csv", "tsv"]],
    *[("GET", f"/sparql?query=DESCRIBE%3Curn:s%3E&format={name}") for name in ["ttl", "nt", "rdf"]],
    ("POST", "/sparql", "application/sparql-query", SELECT),
    ("POST", "/sparql", "application/sparql-update", f"INSERT DATA {{ {TRIPLE} }}"),
    ("POST", "/sparql", "application/x-www-form-urlencoded", "query=ASK%7B%7D"),
    ("POST", "/store", "text/turtle", TRIPLE),
    *[(method, graph, "text/turtle", TRIPLE) for method in ["PUT", "POST"] for graph in GRAPHS],
    *[(method, graph) for method in ["GET", "HEAD", "DELETE"] for graph in GRAPHS],
    ("POST", "/api/rows", "text/plain", SELECT),
    ("POST", "/api/rows?sql", "text/plain", SELECT),
    ("POST", "/api/facets", "text/plain", SELECT),
    ("GET", "/api/layout"),
    ("GET", "/api/counts"),
    ("POST", "/api/schema?name=o.ttl", "text/turtle", TRIPLE),
    ("POST", "/api/upload?name=d.ttl", "text/turtle", TRIPLE),
    ("GET", "/api/load"),
    ("POST", "/api/load?file=1"),
]


def answer(port, method, target, body_type=None, body=None):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request(method, target, body, {"Content-Type": body_type} if body_type else {})
    response = connection.getresponse()
    words = [method, target, body_type, "->", str(response.status), response.getheader("Content-Type")]
    connection.close()
    return " ".join(filter(None, words))


def routes():
    with subprocess.Popen([program, "serve", "--writable", "--port", "0", *store],
                          stderr=subprocess.PIPE, text=True) as server:
        try:
            ready = next(line for line in server.stderr if line.startswith("Workbench at"))
            port = int(re.search(r":(\d+)/", ready)[1])
            return [answer(port, *request) for request in REQUESTS]
        finally:
            server.send_signal(signal.SIGINT)


def functions_of(schema, preparation="SELECT"):
    roost("load", *store, "--ontology", library / "library.ttl", library / "books.ttl")
    roost("psql", *store, "--", "-qc", preparation)
    return roost("psql", *store, "--", "-XAtqc", f"""
        SET search_path = {schema};
        SELECT format('%s(%s) -> %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid))
        FROM pg_proc WHERE pronamespace = '{schema}'::regnamespace
        UNION ALL
        SELECT format('operator %s -> %s', oid::regoperator, oprresult::regtype)
        FROM pg_operator WHERE oprnamespace = '{schema}'::regnamespace ORDER BY 1""").splitlines()


parts = {
    "commands": commands,
    "routes": routes,
    "store_functions": lambda: functions_of("rdf"),
    "extension_functions": lambda: functions_of("roost", "CREATE EXTENSION IF NOT EXISTS roost"),
}
try:
    print("\n".join(parts[part]()))
finally:
    if Path(store[1]).exists():
        roost("stop", *store)

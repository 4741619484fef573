"""Debian's SPARQL clients against the server at ROOST_URL, which holds Ann and Bob."""
import os
import unittest

import SPARQLWrapper
from rdflib import Graph, Literal, Namespace
from rdflib.plugins.stores.sparqlstore import SPARQLStore, SPARQLUpdateStore

ENDPOINT = os.environ["ROOST_URL"] + "/sparql"
EX = Namespace("http://example.org/")


def wrapped(query, result_format=SPARQLWrapper.XML, method=SPARQLWrapper.GET):
    client = SPARQLWrapper.SPARQLWrapper(ENDPOINT, returnFormat=result_format)
    client.setMethod(method)
    client.setQuery(query)
    return client.query()


class Wrapper(unittest.TestCase):
    def test_select_in_each_format(self):
        query = f"SELECT ?n {{ <{EX.ann}> <{EX.name}> ?n }}"
        for method in (SPARQLWrapper.GET, SPARQLWrapper.POST):
            rows = wrapped(query, SPARQLWrapper.JSON, method).convert()["results"]["bindings"]
            self.assertEqual(rows, [{"n": {"type": "literal", "value": "Änn"}}])
        self.assertEqual(wrapped(query).convert().getElementsByTagName("literal")[0].firstChild.data, "Änn")
        self.assertEqual(wrapped(query, SPARQLWrapper.CSV).convert().decode(), "n\r\nÄnn\r\n")

    def test_construct(self):
        graph = wrapped(f"CONSTRUCT WHERE {{ ?s <{EX.knows}> ?o }}").convert()
        self.assertEqual(set(graph), {(EX.ann, EX.knows, EX.bob)})

    def test_update(self):
        wrapped("INSERT DATA { GRAPH <urn:w> { <urn:s> <urn:p> 1 } }", method=SPARQLWrapper.POST)
        self.assertTrue(wrapped("ASK { GRAPH <urn:w> { ?s ?p 1 } }", SPARQLWrapper.JSON).convert()["boolean"])

    def test_bad_query(self):
        with self.assertRaisesRegex(SPARQLWrapper.SPARQLExceptions.QueryBadFormed, "query:1:"):
            wrapped("SELECT {")


class Rdflib(unittest.TestCase):
    def test_reads_the_default_graph(self):
        graph = Graph(SPARQLStore(ENDPOINT))
        self.assertEqual(set(graph.objects(None, EX.name)), {Literal("Änn"), Literal("Bob")})
        self.assertEqual(len(graph), 5)

    def test_writes_a_named_graph(self):
        graph = Graph(SPARQLUpdateStore(ENDPOINT, ENDPOINT), identifier=EX.graph)
        values = {Literal('a "b"\nc', lang="en"), Literal(7), EX.bob}
        for value in values:
            graph.add((EX.cy, EX.has, value))
        self.assertEqual(set(graph.objects(EX.cy, EX.has)), values)
        graph.remove((EX.cy, None, Literal(7)))
        self.assertEqual(len(graph), 2)


if __name__ == "__main__":
    unittest.main()

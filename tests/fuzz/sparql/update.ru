INSERT DATA { :s :p _:b GRAPH :g { :s :p (1) } }; DELETE DATA { :s a 1 }; DELETE WHERE { GRAPH ?g { ?s ?p ?o } };
WITH :g DELETE { ?s ?p ?o } INSERT { [] ?p ?o } USING NAMED :h WHERE { ?s ?p ?o };
LOAD SILENT <f> INTO GRAPH :g; CLEAR ALL; DROP NAMED; CREATE GRAPH :g; ADD DEFAULT TO :g; COPY :g TO :h; MOVE :h TO DEFAULT

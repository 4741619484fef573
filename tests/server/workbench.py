"""Drives the workbench of the empty, writable server at ROOST_URL in Chromium, a page after the other."""
import os
import pathlib
import shutil
import tempfile
import unittest

from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

URL = os.environ["ROOST_URL"]
MARKUP = "<script>window.hit=1</script><img src=x onerror=window.hit=1>"
SCRIPT_IRI = "javascript:window.hit=1"
PREFIXES = """@prefix : <http://example.org/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
ONTOLOGY = PREFIXES + f""":Novel rdfs:subClassOf :Book ; rdfs:label "{MARKUP}" . :Person a owl:Class .
:pages a owl:FunctionalProperty ; rdfs:domain :Book ; rdfs:range xsd:integer .
"""
DATA = PREFIXES + f""":emma a :Novel ; :title "Emma" ; :pages 474 ; :genre "romance" ; :author :jane .
:persuasion a :Novel ; :title "Persuasion" ; :pages 249 ; :genre "romance" ; :author :jane .
:dracula a :Novel ; :title "{MARKUP}" ; :pages 418 ; :genre "horror" ; :author <{SCRIPT_IRI}> .
:atlas a :Book ; :pages "many" .
:jane a :Person ; :country "England" . <{SCRIPT_IRI}> a :Person ; :country "Ireland" .
:broken "{MARKUP}" .
"""


def start_chromium(folder):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage", "no-proxy-server",
                 "window-size=1280,860", f"user-data-dir={folder}/profile",
                 "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.add_experimental_option("prefs", {"download.default_directory": str(folder)})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Workbench(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.browser = start_chromium(cls.folder)
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.get(URL)

    def tearDown(self):
        self.assertIsNone(self.browser.execute_script("return window.hit"))
        made_by_data = "main script, main img, dialog script, dialog img, main a, dialog a"
        self.assertEqual(self.browser.find_elements(By.CSS_SELECTOR, made_by_data), [])
        self.assertEqual(self.one("#trouble").text, "")
        fetched = self.browser.execute_script(
            "return performance.getEntriesByType('resource').map(entry => entry.name)")
        self.assertEqual([name for name in fetched if not name.startswith(URL)], [])

    def until(self, condition, what):
        waiting = WebDriverWait(self.browser, 60, 0.05, [StaleElementReferenceException])
        return waiting.until(lambda _: condition(), what)

    def one(self, selector):
        return self.until(lambda: self.browser.find_element(By.CSS_SELECTOR, selector), selector)

    def see(self, selector, text):
        self.until(lambda: text in self.one(selector).text, f"{selector} does not show {text}")

    def press(self, selector, text=""):
        def pressed():
            for element in self.browser.find_elements(By.CSS_SELECTOR, selector):
                if element.is_displayed() and text in element.text:
                    element.click()
                    return True
            return False
        self.until(pressed, f"there is no {selector} with {text}")

    def write(self, selector, *keys):
        self.one(selector).send_keys(Keys.CONTROL + "a")
        self.one(selector).send_keys(*keys)

    def test_1_an_ontology_is_shown_and_applied(self):
        self.see("#mode", "writable")
        self.write("#ontology", ONTOLOGY)
        Select(self.one("#multi")).select_by_value("array")
        self.press("#preview")
        self.see("#ddl", "INHERITS")
        self.press("#apply")
        self.press("[data-table=novel]")
        self.see("#table-detail", MARKUP)
        self.see("#table-detail", "pages")

    def test_2_a_file_fails_and_then_loads_with_rejects(self):
        data = self.folder / "books.ttl"
        data.write_text(DATA)
        self.press("nav a", "Load")
        self.see("#load-report", "Nothing loaded")
        self.one("#files").send_keys(str(data))
        self.press("#start-load")
        self.see("#load-report", "books.ttl:8:")
        self.press("[name=skip]")
        self.write("[name=memory]", "64")
        self.press("#start-load")
        self.see("#load-report", "Loaded in")
        self.see("#load-report", "21\nnew")
        self.see("#load-report", "books.ttl:8")
        self.press("nav a", "Schema")
        self.see("#overflow", "pages")

    def test_3_a_query_is_completed_marked_run_and_drawn(self):
        self.press("nav a", "Query")
        self.until(lambda: self.one("#text").get_attribute("value"), "the first query")
        self.write("#text", "SELECT * { ?b a :No")
        self.see("#suggestions", ":Novel")
        self.one("#text").send_keys(Keys.TAB, "; :title ?t ; :author wrong }", Keys.CONTROL + Keys.ENTER)
        self.see("#results", "query:1:")
        self.assertEqual(self.one("#marks mark").get_attribute("textContent"), "wrong")
        self.write("#text", "SELECT * { ?b :title ?t ; :author ?a }", Keys.CONTROL + Keys.ENTER)
        self.see("#outcome", "3 rows")
        self.see("#results", MARKUP)
        self.see("#sql", "SELECT")
        self.press("#results button", SCRIPT_IRI)
        self.see("#resource", "Ireland")
        self.press("#resource form button")
        self.press("#download button", "CSV")
        download = self.folder / "result.csv"
        self.until(lambda: download.exists() and "Persuasion" in download.read_text(), "the download")
        self.press("#as-graph")
        self.see("#results svg", ":jane")
        self.press("#as-table")
        self.write("[name=subject]", ":jane", Keys.ENTER)
        self.see("#results", "England")

    def test_4_exploring_narrows_by_values_ranges_links_and_text(self):
        self.press("nav a", "Explore")
        self.see("#class", ":Novel")
        Select(self.one("#class")).select_by_value("http://example.org/Novel")
        self.see("#found", "3 found")
        self.press("#facets label", "romance")
        self.see("#found", "2 found")
        self.write("[aria-label=':pages from']", "300", Keys.ENTER)
        self.see("#found", "1 found")
        self.see("#matches", "Emma")
        self.press("#filters button", "romance")
        self.see("#found", "2 found")
        if not self.one("details:has(> [id$='/author'])").get_attribute("open"):
            self.press("#facets summary", ":author")
        self.press("[id$='/author linked']")
        self.press("#facets summary", ":country")
        self.press("#facets label", "Ireland")
        self.see("#found", "1 found")
        self.see("#matches", MARKUP)
        self.assertIn('"Ireland"', self.one("#search-text").get_attribute("textContent"))
        self.press("#copy-search button", "Copy SQL")
        self.see("#copy-search", "Copied")
        self.write("#search", "emma")
        self.see("#found", "0 found")

    def test_5_the_theme_is_kept(self):
        def background():
            return self.one("body").value_of_css_property("background-color")
        first = background()
        self.press("#theme")
        self.browser.refresh()
        self.see("#mode", "writable")
        self.assertNotEqual(background(), first)


if __name__ == "__main__":
    unittest.main(failfast=True)

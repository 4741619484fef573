import {ask, Latest, sqlOf} from './api.js';
import {copyButton, figure, make, note, part, problem} from './dom.js';
import {markError, setUpEditor} from './editor.js';
import {drawGraph} from './graph.js';
import {resultTable} from './terms.js';

const mostRows = 1000;
const request = new Latest();
/** @type {import('./api.js').Result | undefined} */
let result;
let asGraph = false;

function showResult() {
  part('as-table').setAttribute('aria-pressed', String(!asGraph));
  part('as-graph').setAttribute('aria-pressed', String(asGraph));
  if (!result) return;
  part('results').replaceChildren(result.boolean !== undefined ? make('b', {}, String(result.boolean))
    : result.rows.length === 0 ? note('Nothing matches.') : (asGraph ? drawGraph : resultTable)(result));
}

/** @type {(query: string, isGraph: boolean) => void} The browser streams all of it to a file. */
function offerDownloads(query, isGraph) {
  part('download').replaceChildren(make('small', {}, 'Download'),
    make('input', {type: 'hidden', name: 'query', value: query}), make('input', {type: 'hidden', name: 'download'}),
    ...(isGraph ? ['ttl', 'nt', 'rdf'] : ['csv', 'tsv', 'json', 'xml']).map(
      format => make('button', {name: 'format', value: format}, format.toUpperCase())));
}

/** @type {(parts: Record<string, string>, query: string) => Promise<void>} */
async function run(parts, query) {
  const signal = request.next();
  const start = performance.now();
  result = undefined;
  part('outcome').textContent = 'Running…';
  part('cancel').hidden = false;
  for (const id of ['download', 'sql']) part(id).replaceChildren();
  try {
    part('sql').textContent = await sqlOf(parts, query, signal);
    result = await ask('rows', {...parts, rows: String(mostRows + 1)}, query, signal);
    const count = result.rows.splice(mostRows).length > 0 ? `The first ${figure(mostRows)} rows`
      : result.boolean !== undefined ? 'Answered' : `${result.rows.length} row${result.rows.length === 1 ? '' : 's'}`;
    part('outcome').textContent = `${count} in ${Math.round(performance.now() - start)} ms`;
    // Of the two words, only a query's form comes before any brace and outside IRIs and comments.
    const isGraph = /^[^{]*\b(construct|describe)[\s{?$<*]/i.test(query.replace(/<[^\s>]*>|#.*|[?$]\w+/g, '<'));
    if (query) offerDownloads(query, isGraph);
    showResult();
  } catch (error) {
    if (signal.aborted) return;
    part('outcome').textContent = 'Failed';
    part('results').replaceChildren(problem(error));
    markError(/** @type {Error} */ (error).message);
  }
  part('cancel').hidden = true;
}

function runText() {
  localStorage.setItem('query', part('text').value);
  return run({}, part('text').value);
}

export function showQuery() {
  if (!part('text').value) {
    part('text').value = localStorage.getItem('query') || 'SELECT * WHERE {\n  ?s ?p ?o\n}\nLIMIT 25';
  }
}

setUpEditor(runText);
part('run').addEventListener('click', runText);
part('cancel').addEventListener('click', () => {
  request.next();
  part('outcome').textContent = 'Cancelled';
  part('cancel').hidden = true;
});
part('match').addEventListener('submit', event => {
  event.preventDefault();
  const fields = [...new FormData(/** @type {HTMLFormElement} */ (event.target))];
  run(Object.fromEntries(fields.map(([name, value]) => [name, String(value).trim() || '*'])), '');
});
for (const id of ['as-table', 'as-graph']) {
  part(id).addEventListener('click', () => {
    asGraph = id === 'as-graph';
    showResult();
  });
}
part('copy-sql').className = 'chips';
part('copy-sql').append(copyButton('Copy', () => part('sql').textContent || ''));

import {ask, Latest, sqlOf} from './api.js';
import {copyButton, figure, make, note, part, problem, table} from './dom.js';
import {facetList, opened} from './facets.js';
import {Search} from './search.js';
import {labelOf, nameOf, termView} from './terms.js';

const mostShown = 50;
const request = new Latest();
let search = new Search('');
let typing = 0;

function showConditions() {
  part('filters').replaceChildren(...search.conditions.map(condition => {
    const path = [condition.via, condition.property].filter(Boolean).map(nameOf).join(' / ');
    const remove = () => {
      search.set(condition, false);
      refresh();
    };
    return make('button', {type: 'button', title: 'Remove', click: remove},
      `${path} ${condition.bound || '='} ${labelOf(condition.value)} ×`);
  }));
}

/** @type {(signal: AbortSignal) => Promise<HTMLElement>} The first resources, with their commonest properties. */
async function matchTable(signal) {
  const some = search.select('DISTINCT ?s')
    .replace(/^SELECT/m, 'SELECT ?s ?p (SAMPLE(?v) AS ?o) (COUNT(*) AS ?n) { { SELECT');
  const {rows} = await ask('rows', {}, `${some} LIMIT ${mostShown} } ?s ?p ?v } GROUP BY ?s ?p`, signal);
  if (rows.length === 0) return note('Nothing matches.');
  /** @type {Map<string, number>} */
  const weights = new Map();
  for (const {p, o} of rows) {
    const weight = /(label|name|title)$/i.test(p.value) ? 4
      : o.type === 'literal' ? 2 : p.value.endsWith('#type') ? 0 : 1;
    weights.set(p.value, (weights.get(p.value) || 0) + weight);
  }
  const columns = [...weights].sort((a, b) => b[1] - a[1]).slice(0, 4).map(([iri]) => iri);
  const subjects = new Map(rows.map(({s}) => [s.value, s]));
  const cells = new Map(rows.map(({s, p, o, n}) => [`${s.value} ${p.value}`,
    make('span', {}, termView(o), n.value === '1' ? '' : make('small', {}, ` +${Number(n.value) - 1}`))]));
  return table(['Resource', ...columns.map(nameOf)], [...subjects.values()].map(
    subject => [termView(subject), ...columns.map(iri => cells.get(`${subject.value} ${iri}`) || '')]));
}

async function refresh() {
  const signal = request.next();
  showConditions();
  part('search-text').textContent = search.select('DISTINCT ?s');
  part('found').textContent = 'Searching…';
  try {
    const [counted, matches, facets] = await Promise.all([
      ask('rows', {}, search.select('(COUNT(DISTINCT ?s) AS ?n)'), signal), matchTable(signal),
      facetList({search, changed: refresh, signal}, '')]);
    if (signal.aborted) return;
    const count = Number(counted.rows[0].n.value);
    part('found').textContent = `${figure(count)} found${count > mostShown ? `, ${mostShown} shown` : ''}`;
    part('matches').replaceChildren(matches);
    const focused = document.activeElement ? document.activeElement.id : '';
    // A date is typed part by part, which a new element would interrupt.
    const typed = part(focused) && part(focused).type === 'date' ? part(focused) : undefined;
    if (!typed) part('facets').replaceChildren(...facets);
    else typed.addEventListener('blur', refresh, {once: true});
    if (part(focused)) part(focused).focus();
  } catch (error) {
    if (signal.aborted) return;
    part('found').textContent = 'Failed';
    part('matches').replaceChildren(problem(error));
  }
}

function startOver() {
  search = new Search(part('class').value);
  part('search').value = '';
  opened.clear();
  return refresh();
}

export async function showExplore() {
  const {rows} = await ask('rows', {},
    'SELECT ?c (COUNT(*) AS ?n) { ?s a ?c FILTER(isIRI(?c)) } GROUP BY ?c ORDER BY DESC(?n) ?c LIMIT 2000');
  part('class').replaceChildren(...rows.map(({c, n}) => make('option',
    {value: c.value, selected: c.value === search.classIri}, `${nameOf(c.value)} (${figure(Number(n.value))})`)));
  if (rows.length === 0) part('found').textContent = 'No resource has a class yet. Load some data first.';
  else await (part('class').value === search.classIri ? refresh() : startOver());
}

part('class').addEventListener('change', startOver);
part('search').addEventListener('input', () => {
  search.words = part('search').value;
  clearTimeout(typing);
  typing = setTimeout(refresh, 200);
});
part('copy-search').append(copyButton('Copy SPARQL', () => search.select('DISTINCT ?s')),
  copyButton('Copy SQL', () => sqlOf({}, search.select('DISTINCT ?s'))));

import {call, layout, readLayout} from './api.js';
import {figure, figureCard, make, note, part, problem, table} from './dom.js';
import {drawHierarchy} from './hierarchy.js';
import {overflowTable} from './terms.js';

/** @typedef {import('./api.js').Table} Table */

/** @type {Map<string, number>} Rows of each table itself. */
let ownRows = new Map();
/** @type {Map<string, Set<string>>} Each table with all that it inherits from. */
let ancestry = new Map();

/** @type {(entry: Table) => number} */
const familyRows = entry => [...ownRows].reduce(
  (sum, [name, rows]) => sum + ((ancestry.get(name) || new Set()).has(entry.name) ? rows : 0), 0);

/** @param {Table} entry */
function showTable(entry) {
  for (const node of document.querySelectorAll('[data-table]')) {
    node.classList.toggle('chosen', node.getAttribute('data-table') === entry.name);
  }
  const own = ownRows.get(entry.name) || 0;
  const inherits = entry.parents.length > 0 ? `Inherits ${entry.parents.join(', ')}.` : '';
  part('table-detail').replaceChildren(
    make('h2', {}, `${layout.schema}.${entry.name}`,
      make('small', {}, `${figure(familyRows(entry))} rows, ${figure(own)} of its own`)),
    note(entry.comment), note(inherits),
    make('div', {class: 'scroll tall'}, table(['Column', 'Type', 'Holds'], entry.columns.map(column => [
      make(column.inherited ? 'span' : 'b', {}, column.name), column.type.replace(' NOT NULL', ''),
      make('span', {class: 'faint'}, column.comment)]))));
}

function showTables() {
  const wanted = part('class-filter').value.trim().toLowerCase();
  const found = layout.tables.filter(entry => entry.name.includes(wanted));
  const shown = new Set(['thing', ...found.flatMap(entry => [...ancestry.get(entry.name) || []])]);
  const isClass = (/** @type {Table} */ entry) => entry.name === 'thing' || entry.parents.length > 0;
  part('hierarchy').replaceChildren(
    drawHierarchy(layout.tables.filter(entry => isClass(entry) && shown.has(entry.name)), familyRows, showTable));
  const sides = found.filter(entry => !isClass(entry)).map(entry =>
    make('button', {type: 'button', click: () => showTable(entry)}, `${entry.name} `,
      make('small', {}, figure(familyRows(entry)))));
  part('side-tables').replaceChildren(sides.length > 0 ? make('small', {}, 'Side tables') : '', ...sides);
}

export async function showSchema() {
  part('multi').value = layout.multi;
  const counts = await (await call('counts')).json();
  ownRows = new Map(Object.entries(counts.rows));
  ancestry = new Map();
  for (const {name, parents} of layout.tables) {
    ancestry.set(name, new Set([name, ...parents.flatMap(parent => [...ancestry.get(parent) || []])]));
  }
  part('figures').replaceChildren(
    figureCard(figure(counts.triples), counts.unfinished ? 'triples; a load is unfinished' : 'triples'),
    figureCard(figure(counts.resources), 'resources'),
    figureCard(figure(layout.classes.length - 1), 'classes'),
    figureCard(figure(layout.properties.length), 'properties'),
    figureCard(`${(counts.bytes / 2 ** 20).toFixed(1)} MiB`, 'with indexes'));
  part('overflow').replaceChildren(overflowTable(counts.overflow));
  showTables();
  const fullest = layout.tables.filter(entry => entry.parents.length > 0)
    .sort((a, b) => (ownRows.get(b.name) || 0) - (ownRows.get(a.name) || 0));
  showTable(fullest[0] || layout.tables[0]);
}

/** @param {boolean} apply */
async function sendOntology(apply) {
  const file = (part('ontology-file').files || [])[0];
  part('apply').disabled = true;
  part('ddl').replaceChildren(note(apply ? 'Applying…' : 'Reading…'));
  try {
    const parameters = {name: file ? file.name : 'ontology', multi: part('multi').value, apply: String(apply)};
    const answer = await (await call('schema', parameters, file || part('ontology').value)).json();
    const outcome = apply ? 'Applied.' : layout.writable ? 'The data will turn more properties into columns.'
      : 'To apply it, start the server with --writable.';
    part('ddl').replaceChildren(note(outcome), ...answer.warnings.map(problem),
      make('pre', {tabindex: 0}, apply ? answer.changes.join('\n') : answer.ddl));
    part('apply').disabled = apply || !layout.writable;
    if (apply) await readLayout().then(showSchema);
  } catch (error) {
    part('ddl').replaceChildren(problem(error));
  }
}

part('class-filter').addEventListener('input', showTables);
part('preview').addEventListener('click', () => sendOntology(false));
part('apply').addEventListener('click', () => sendOntology(true));
// Only what has been shown can be applied.
for (const id of ['ontology', 'ontology-file', 'multi']) {
  part(id).addEventListener('input', () => {
    part('apply').disabled = true;
    if (id === 'ontology') part('ontology-file').value = '';
  });
}

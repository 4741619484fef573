// The Explore page's list of properties and their values.
import {ask} from './api.js';
import {figure, make} from './dom.js';
import {labelOf, nameOf, syntaxOf, xsd} from './terms.js';

/** @typedef {import('./api.js').Term} Term */
/** @typedef {{search: import('./search.js').Search, changed: () => void, signal: AbortSignal}} Panel */

const firstValues = 6;
const moreValues = 40;
const rdfType = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
const numeric = /#(decimal|double|float|(non|un)?[a-zA-Z]*([iI]nt|[iI]nteger|[lL]ong|[sS]hort|[bB]yte))$/;

/** @type {Map<string, boolean>} What the user has opened or closed, by the id of its element. */
export const opened = new Map();

/** @type {(id: string, summary: string, open: boolean, ...content: Node[]) => HTMLElement} */
function folding(id, summary, open, ...content) {
  const isOpen = opened.has(id) ? opened.get(id) === true : open;
  return make('details', {open: isOpen},
    make('summary', {id, click: () => opened.set(id, !(opened.has(id) ? opened.get(id) : open))}, summary), ...content);
}

/** @type {(panel: Panel, via: string, property: string, datatype: string) => HTMLElement} */
function rangeInputs({search, changed}, via, property, datatype) {
  const isNumber = numeric.test(datatype);
  return make('div', {class: 'bar'}, .../** @type {const} */ (['>=', '<=']).map(bound => {
    const present = search.find({via, property, bound});
    const time = datatype.endsWith('Time') ? (bound === '>=' ? 'T00:00:00Z' : 'T23:59:59.999999Z') : '';
    const caption = bound === '>=' ? 'from' : 'to';
    return make('input', {
      id: `${via} ${property} ${bound}`, type: isNumber ? 'number' : 'date', step: 'any', placeholder: caption,
      'aria-label': `${nameOf(property)} ${caption}`, value: present ? present.value.value.split('T')[0] : '',
      change: (/** @type {{target: HTMLInputElement}} */ {target: {value: typed}}) => {
        const type = isNumber ? xsd + (/e/i.test(typed) ? 'double' : 'decimal') : datatype;
        search.set({via, property, bound, value: {type: 'literal', value: typed + time, datatype: type}}, typed !== '');
        changed();
      },
    });
  }));
}

/** @type {(panel: Panel, via: string, property: string, row: Record<string, Term>) => HTMLElement} */
function valueBox({search, changed}, via, property, {value, count}) {
  const toggle = (/** @type {{target: HTMLInputElement}} */ {target}) => {
    search.set({via, property, value}, target.checked);
    changed();
  };
  // A query cannot name a blank node.
  return make('label', {title: value.value},
    make('input', {id: `${via} ${property} ${syntaxOf(value)}`, type: 'checkbox', change: toggle,
      checked: search.find({via, property, value}) !== undefined, disabled: value.type === 'bnode'}),
    make('span', {}, labelOf(value)), make('small', {}, figure(Number(count.value))));
}

/** @type {(panel: Panel, property: string) => Promise<HTMLElement>} */
async function linkedFacets(panel, property) {
  const id = `${property} linked`;
  const content = opened.get(id) ? await facetList(panel, property) : [];
  const block = folding(id, 'Filter by their properties', false, ...content);
  block.className = 'linked';
  block.addEventListener('toggle', () => opened.get(id) && block.children.length === 1 && panel.changed());
  return block;
}

/** @type {(panel: Panel, via: string, property: string, rows: Record<string, Term>[]) => Promise<HTMLElement>} */
async function propertyFacet(panel, via, property, rows) {
  const datatype = rows[0].value.datatype || '';
  const hasRange = numeric.test(datatype) || /#date(Time)?$/.test(datatype);
  const boxes = rows.map(row => valueBox(panel, via, property, row));
  const id = `${via} ${property}`;
  const more = boxes.length > firstValues ? [folding(`${id} more`, 'More', false, ...boxes.slice(firstValues))] : [];
  for (const block of more) block.className = 'linked';
  const isLink = !via && property !== rdfType && rows[0].value.type !== 'literal';
  const isShared = Number(rows[0].count.value) > 1;
  const isUsed = panel.search.conditions.some(
    one => one.via === via && one.property === property || one.via === property);
  return folding(id, nameOf(property), isShared || hasRange || isUsed,
    ...hasRange ? [rangeInputs(panel, via, property, datatype)] : [],
    ...hasRange && !isShared ? [] : [...boxes.slice(0, firstValues), ...more],
    ...isLink ? [await linkedFacets(panel, property)] : []);
}

/** @type {(panel: Panel, via: string) => Promise<HTMLElement[]>} Of the resources, or of what `via` links them to. */
export async function facetList(panel, via) {
  const query = panel.search.select(via ? 'DISTINCT ?linked' : 'DISTINCT ?s', via);
  const {rows} = await ask('facets', {limit: String(moreValues)}, query, panel.signal);
  const properties = [...new Set(rows.map(row => row.property.value))];
  return Promise.all(properties.map(
    property => propertyFacet(panel, via, property, rows.filter(row => row.property.value === property))));
}

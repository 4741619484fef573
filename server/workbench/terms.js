import {ask, Latest, layout} from './api.js';
import {figure, make, note, part, problem, shortened, table} from './dom.js';

/** @typedef {import('./api.js').Term} Term */

export const xsd = 'http://www.w3.org/2001/XMLSchema#';
const mostTriples = 500;

/** @type {(iri: string) => string} As SPARQL spells it, with a prefix if one fits. */
export function nameOf(iri) {
  for (const [prefix, namespace] of Object.entries(layout.prefixes)) {
    const local = iri.slice(namespace.length);
    if (iri.startsWith(namespace) && /^\w[\w-]*$/.test(local)) return `${prefix}:${local}`;
  }
  return `<${iri}>`;
}

/** @type {(term: Term) => string} */
export function syntaxOf(term) {
  if (term.type === 'uri') return nameOf(term.value);
  if (term.type === 'bnode') return `_:${term.value}`;
  const tag = term['xml:lang'];
  const quoted = JSON.stringify(term.value);
  return quoted + (tag ? `@${tag}` : term.datatype ? `^^${nameOf(term.datatype)}` : '');
}

/** @type {(term: Term) => string} */
export const labelOf = term => term.type === 'literal' ? term.value : syntaxOf(term).replace(/^<|>$/g, '');

/** @type {(term: Term | undefined) => Node | string} A resource is a button and never a link, whatever its IRI. */
export function termView(term) {
  if (!term) return '';
  if (term.type !== 'literal') {
    return make('button', {class: 'resource', type: 'button', title: term.value, click: () => showResource(term)},
      labelOf(term));
  }
  const tag = term['xml:lang'];
  return make('span', {class: 'literal', title: term.datatype || ''}, shortened(term.value, 2000),
    tag ? make('small', {}, ` @${tag}`) : '');
}

/** @type {(result: import('./api.js').Result) => HTMLElement} */
export const resultTable = ({variables, rows}) =>
  table(variables, rows.map(row => variables.map(variable => termView(row[variable]))));

/** @type {(overflow: import('./api.js').Overflow[]) => HTMLElement} */
export const overflowTable = overflow => overflow.length === 0 ? note('Every triple has a place in the tables.')
  : table(['Property', 'Why', 'Triples'], overflow.map(row => [nameOf(row.property), row.cause, figure(row.count)]));

const resourceRequest = new Latest();

/** @param {Term} term */
export async function showResource(term) {
  const dialog = /** @type {any} */ (part('resource'));
  const body = part('resource-body');
  const signal = resourceRequest.next();
  body.replaceChildren(make('h2', {}, term.type === 'uri' ? term.value : syntaxOf(term)));
  if (!dialog.open) dialog.showModal();
  /** @type {(heading: string, parts: Record<string, string>, variables: string[], most: number) => Promise<Node>} */
  const triples = async (heading, parts, variables, most) => {
    const {rows} = await ask('rows', {...parts, rows: String(most + 1)}, '', signal);
    const block = make('div', {}, make('h3', {}, heading),
      rows.length > 0 ? resultTable({variables, rows: rows.slice(0, most)}) : note('None.'));
    const more = async () => block.replaceWith(await triples(heading, parts, variables, Math.min(4 * most, 99999)));
    if (rows.length > most) block.append(make('button', {type: 'button', click: more}, 'Show more'));
    return block;
  };
  try {
    body.append(...await Promise.all([
      triples('Its triples', {subject: syntaxOf(term)}, ['p', 'o'], mostTriples),
      triples('Links to it', {subject: '*', object: syntaxOf(term)}, ['s', 'p'], mostTriples)]));
  } catch (error) {
    if (!signal.aborted) body.append(problem(error));
  }
}

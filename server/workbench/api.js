import {part} from './dom.js';

/** @typedef {{type: string, value: string, datatype?: string, 'xml:lang'?: string}} Term */
/** @typedef {{variables: string[], rows: Record<string, Term>[], boolean?: boolean}} Result */
/** @typedef {{name: string, type: string, comment: string, inherited: boolean}} Column */
/** @typedef {{name: string, comment: string, parents: string[], columns: Column[]}} Table */
/** @typedef {{property: string, cause: string, count: number}} Overflow */
/** @typedef {string[][] | Record<string, string>} Parameters */

/** The store's layout, as last read. */
export const layout = {
  schema: '', multi: 'table', writable: false, needsToken: false, searchable: false,
  prefixes: /** @type {Record<string, string>} */ ({}),
  tables: /** @type {Table[]} */ ([]),
  classes: /** @type {{iri: string, name: string}[]} */ ([]),
  properties: /** @type {{iri: string, type: string}[]} */ ([]),
};

/**
 * With a body it is a POST. Throws the server's message.
 * @type {(path: string, parameters?: Parameters, body?: BodyInit, signal?: AbortSignal) => Promise<Response>}
 */
export async function call(path, parameters = {}, body = undefined, signal = undefined) {
  const token = part('token').value;
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters)}`, {
    method: body === undefined ? 'GET' : 'POST', body, signal, headers: token ? {Authorization: `Bearer ${token}`} : {},
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function readLayout() {
  Object.assign(layout, await (await call('layout')).json());
}

/** @type {(path: string, parameters: Parameters, query: string, signal?: AbortSignal) => Promise<Result>} */
export async function ask(path, parameters, query, signal = undefined) {
  const answer = await (await call(path, parameters, query, signal)).json();
  const rows = answer.results ? answer.results.bindings : [];
  return {variables: answer.head.vars || [], rows, boolean: answer.boolean};
}

/** @type {(parameters: Record<string, string>, query: string, signal?: AbortSignal) => Promise<string>} */
export const sqlOf = async (parameters, query, signal = undefined) =>
  (await call('rows', {...parameters, sql: ''}, query, signal)).text();

/** For a part of a page that shows only the latest of its requests. Leaving one cancels it on the server. */
export class Latest {
  constructor() {
    this.controller = new AbortController();
  }

  next() {
    this.controller.abort();
    this.controller = new AbortController();
    return this.controller.signal;
  }
}

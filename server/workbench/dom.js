// Everything on a page is made here, from text nodes, so that no data can become markup.

/** @typedef {Node | string} Content */
/** @typedef {Record<string, string | number | boolean | ((event: any) => unknown)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes A function listens for the event of that name.
 * @param {Content[]} content
 */
function filled(element, attributes, content) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (value !== false) element.setAttribute(name, String(value));
  }
  element.append(...content);
  return element;
}

/** @type {(tag: string, attributes?: Attributes, ...content: Content[]) => HTMLElement} */
export const make = (tag, attributes = {}, ...content) => filled(document.createElement(tag), attributes, content);

/** @type {(tag: string, attributes?: Attributes, ...content: Content[]) => SVGElement} */
export const draw = (tag, attributes = {}, ...content) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, content);

/** @type {(id: string) => HTMLInputElement} Typed as the kind of element that has the most. */
export const part = id => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @type {(count: number) => string} */
export const figure = count => count.toLocaleString('en');

/** @type {(value: string, caption: string) => HTMLElement} */
export const figureCard = (value, caption) =>
  make('div', {class: 'figure'}, make('b', {}, value), make('span', {class: 'faint'}, caption));

/** @type {(text: string) => HTMLElement} */
export const note = text => make('p', {class: 'faint'}, text);

/** @type {(error: unknown) => HTMLElement} */
export const problem = error =>
  make('p', {class: 'problem', role: 'alert'}, error instanceof Error ? error.message : String(error));

/** @type {(text: string, length: number) => string} */
export const shortened = (text, length) => text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** @type {(headings: string[], rows: Content[][]) => HTMLElement} */
export const table = (headings, rows) => make('table', {},
  make('thead', {}, make('tr', {}, ...headings.map(heading => make('th', {scope: 'col'}, heading)))),
  make('tbody', {}, ...rows.map(row => make('tr', {}, ...row.map(cell => make('td', {}, cell))))));

/** @type {(action: () => void) => Attributes} Makes a part of a drawing work like a button. */
export const pressable = action => ({
  role: 'button', tabindex: 0, click: action,
  keydown: (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    action();
  },
});

/** @type {(label: string, text: () => Promise<string> | string) => HTMLElement} */
export function copyButton(label, text) {
  const button = make('button', {type: 'button', click: async () => {
    const copied = await text();
    // Browsers offer no clipboard to a page of another machine without TLS.
    if (!navigator.clipboard) return window.prompt(label, copied);
    await navigator.clipboard.writeText(copied);
    button.textContent = 'Copied';
    return setTimeout(() => { button.textContent = label; }, 1200);
  }}, label);
  return button;
}

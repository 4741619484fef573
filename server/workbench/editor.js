// The query's text area: completion, and errors marked in place.
import {layout} from './api.js';
import {make, part} from './dom.js';
import {nameOf} from './terms.js';

const [area, marks, list] = [part('text'), part('marks'), part('suggestions')];
const mostSuggestions = 8;
/** @type {string[]} */
let suggestions = [];
let chosen = 0;

const caret = () => area.selectionStart || 0;
const typedWord = () => (/[^\s;,(){}[\]/|^]*$/.exec(area.value.slice(Math.max(0, caret() - 200), caret())) || [''])[0];

/** @type {(start: number, end: number) => HTMLElement} Repeats the text, unseen, behind the area. */
function mirror(start, end) {
  const mark = make(end > start ? 'mark' : 'span', {}, area.value.slice(start, end) || ' ');
  marks.replaceChildren(area.value.slice(0, start), mark, `${area.value.slice(end)}\n`);
  marks.scrollTop = area.scrollTop;
  return mark;
}

function showSuggestions() {
  list.hidden = suggestions.length === 0;
  list.replaceChildren(...suggestions.map((name, index) => make('li', {
    id: `suggestion-${index}`, role: 'option', 'aria-selected': String(index === chosen),
    mousedown: (/** @type {Event} */ event) => { event.preventDefault(); accept(name); },
  }, name)));
  area.setAttribute('aria-activedescendant', list.hidden ? '' : `suggestion-${chosen}`);
}

function close() {
  suggestions = [];
  showSuggestions();
}

/** @param {string} name */
function accept(name) {
  area.setSelectionRange(caret() - typedWord().length, caret());
  document.execCommand('insertText', false, `${name} `);  // unlike setting the value, it can be undone
}

/** @param {boolean} asked */
function suggest(asked) {
  const word = typedWord();
  const start = caret() - word.length;
  const place = mirror(start, start);
  if (!asked && !/^[\w-]*:/.test(word)) return close();
  const classesFirst = /(^|\s)(a|rdf:type)\s+$/.test(area.value.slice(Math.max(0, start - 20), start));
  const entries = classesFirst ? layout.classes : [...layout.properties, ...layout.classes];
  const lower = word.toLowerCase();
  suggestions = entries.map(({iri}) => nameOf(iri))
    .filter(name => word.includes(':') ? name.toLowerCase().startsWith(lower) : name.toLowerCase().includes(lower))
    .filter(name => name !== word).slice(0, mostSuggestions);
  chosen = 0;
  list.style.left = `${place.offsetLeft}px`;
  list.style.top = `${place.offsetTop + place.offsetHeight + 4 - area.scrollTop}px`;
  return showSuggestions();
}

/** @param {string} message Marks the place, if it starts with "query:LINE:COLUMN:". */
export function markError(message) {
  const place = /^query:(\d+):(\d+):/.exec(message);
  if (!place) return;
  const lines = area.value.split('\n').slice(0, Number(place[1]));
  const before = [...lines.pop() || ''].slice(0, Number(place[2]) - 1).join('');
  const start = [...lines, before].join('\n').length;
  mirror(start, start + (/^\S+/.exec(area.value.slice(start)) || [' '])[0].length);
  area.setSelectionRange(start, start);
}

/** @param {() => void} run */
export function setUpEditor(run) {
  area.addEventListener('input', () => suggest(false));
  area.addEventListener('blur', close);
  area.addEventListener('click', close);
  area.addEventListener('scroll', () => { marks.scrollTop = area.scrollTop; });
  area.addEventListener('keydown', event => {
    const step = {ArrowDown: 1, ArrowUp: suggestions.length - 1}[event.key];
    if ((event.ctrlKey || event.metaKey) && event.key === 'Enter') {
      close();
      run();
    } else if (event.ctrlKey && event.key === ' ') {
      suggest(true);
    } else if (list.hidden) {
      return;
    } else if (event.key === 'Enter' || event.key === 'Tab') {
      accept(suggestions[chosen]);
    } else if (step !== undefined) {
      chosen = (chosen + step) % suggestions.length;
      showSuggestions();
    } else {
      if (['Escape', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) close();
      return;
    }
    event.preventDefault();
  });
}

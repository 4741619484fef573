import {layout, readLayout} from './api.js';
import {part} from './dom.js';
import {showExplore} from './explore.js';
import {showLoad} from './load.js';
import {showQuery} from './query.js';
import {showSchema} from './schema.js';

/** @type {Map<string, () => unknown>} */
const pages = new Map([['schema', showSchema], ['load', showLoad], ['query', showQuery], ['explore', showExplore]]);

async function showPage() {
  const name = pages.has(location.hash.slice(1)) ? location.hash.slice(1) : 'schema';
  for (const other of pages.keys()) part(other).hidden = other !== name;
  for (const link of document.querySelectorAll('nav a')) {
    if (link.getAttribute('href') === `#${name}`) link.setAttribute('aria-current', 'page');
    else link.removeAttribute('aria-current');
  }
  window.scrollTo(0, 0);
  part('trouble').textContent = '';
  await readLayout();
  part('mode').textContent = layout.writable ? 'writable' : 'read-only';
  part('token').hidden = !layout.writable || !layout.needsToken;
  await /** @type {() => unknown} */ (pages.get(name))();
}

const root = document.documentElement.dataset;
root.theme = localStorage.getItem('theme') || (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
part('theme').addEventListener('click', () => {
  localStorage.setItem('theme', root.theme = root.theme === 'dark' ? 'light' : 'dark');
});
window.addEventListener('unhandledrejection', ({reason}) => {
  if (reason.name !== 'AbortError') part('trouble').textContent = reason.message;
});
window.addEventListener('hashchange', showPage);
showPage();

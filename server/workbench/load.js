import {call, layout, readLayout} from './api.js';
import {figure, figureCard, make, note, part, problem, table} from './dom.js';
import {overflowTable} from './terms.js';

/** @typedef {{file: string, line: number, reason: string, text: string}} Reject */

/** @type {(heading: string, ...content: Node[]) => void} */
const report = (heading, ...content) => part('load-report').replaceChildren(make('h2', {}, heading), ...content);

/** @type {(heading: string, done: number, total: number, detail: string) => void} */
const showProgress = (heading, done, total, detail) =>
  report(heading, make('progress', total > 0 ? {value: done, max: total} : {}), note(detail));

/** @param {any} job */
function showSummary(job) {
  const rejects = job.rejects.map((/** @type {Reject} */ reject) =>
    [`${reject.file}:${reject.line}`, reject.reason, make('code', {}, reject.text)]);
  report(`Loaded in ${job.seconds.toFixed(2)} s`,
    make('div', {class: 'figures'}, figureCard(figure(job.read), 'read'), figureCard(figure(job.added), 'new'),
      figureCard(figure(job.duplicates), 'duplicate'), figureCard(figure(job.rejected), 'rejected')),
    ...job.warnings.map(problem),
    make('h3', {}, 'Overflow'), overflowTable(job.overflow),
    ...rejects.length === 0 ? [] : [
      make('h3', {}, rejects.length < job.rejected ? `The first ${figure(rejects.length)} rejects` : 'Rejects'),
      make('div', {class: 'scroll'}, table(['Place', 'Reason', 'Statement'], rejects))]);
}

async function follow() {
  let job = await (await call('load')).json();
  for (; job.state === 'running'; job = await (await call('load')).json()) {
    part('start-load').disabled = true;
    showProgress(`Loading: ${job.phase}`, job.done, job.total, `${figure(job.read)} statements read`);
    await new Promise(resolve => setTimeout(resolve, 200));
  }
  part('start-load').disabled = false;
  if (job.state === 'failed') report('The load failed', problem(job.error));
  if (job.state === 'done') await readLayout().then(() => showSummary(job));
}

/** @param {Event} event */
async function start(event) {
  event.preventDefault();
  const files = [...part('files').files || []];
  const parameters = [...new FormData(/** @type {HTMLFormElement} */ (event.target))].map(pair => pair.map(String));
  part('start-load').disabled = true;
  try {
    for (const [index, file] of files.entries()) {
      showProgress('Uploading', index, files.length > 1 ? files.length : 0, file.name);
      parameters.push(['file', await (await call('upload', {name: file.name}, file)).text()]);
    }
    await call('load', parameters, '');
    await follow();
  } catch (error) {
    report('The load failed', problem(error));
    part('start-load').disabled = false;
  }
}

export async function showLoad() {
  part('start-load').disabled = !layout.writable;
  if (!layout.writable) return report('Read-only', note('To load from here, start the server with --writable.'));
  report('Nothing loaded yet', note('A load from here is all or nothing. The command line can resume one.'));
  return layout.needsToken && !part('token').value ? undefined : follow();
}

part('load-form').addEventListener('submit', start);

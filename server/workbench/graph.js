import {draw, make, note, pressable, shortened} from './dom.js';
import {labelOf, showResource, syntaxOf} from './terms.js';

/** @typedef {import('./api.js').Term} Term */
/** @typedef {{term: Term, x: number, y: number}} Vertex */
/** @typedef {{from: Vertex, to: Vertex, label: string}} Edge */

const mostEdges = 120;
const spacing = 120;

/**
 * Three columns whose middle one holds only IRIs and is named like a predicate are triples. Otherwise the first
 * column points to each other one.
 * @type {(result: import('./api.js').Result) => [Term, string, Term][]}
 */
function linksOf({variables: [first, ...others], rows}) {
  const areTriples = others.length === 2 && /^(p|predicate|property)$/.test(others[0]);
  const links = areTriples ? rows.map(row => [row[first], row[others[0]] && labelOf(row[others[0]]), row[others[1]]])
    : rows.flatMap(row => others.map(variable => [row[first], variable, row[variable]]));
  return /** @type {[Term, string, Term][]} */ (links.filter(link => link.every(Boolean)));
}

/** @type {(vertices: Vertex[], edges: Edge[]) => void} Edges pull, vertices push, and the middle draws all in. */
function spread(vertices, edges) {
  for (let heat = 60; heat > 0.5; heat *= 0.98) {
    for (const vertex of vertices) {
      let [x, y] = [-vertex.x * 0.25, -vertex.y * 1.1];
      /** @type {(other: Vertex, force: (distance: number) => number) => void} */
      const feel = (other, force) => {
        const distance = Math.max(1, Math.hypot(vertex.x - other.x, vertex.y - other.y));
        x += (vertex.x - other.x) / distance * force(distance);
        y += (vertex.y - other.y) / distance * force(distance);
      };
      for (const other of vertices) feel(other, distance => spacing ** 2 / distance / 2);
      for (const {from, to} of edges) {
        if (from === vertex || to === vertex) feel(from === vertex ? to : from, distance => -(distance ** 2) / spacing);
      }
      const scale = Math.min(0.1, heat / (Math.hypot(x, y) || 1));
      vertex.x += x * scale;
      vertex.y += y * scale;
    }
  }
}

/** @type {(result: import('./api.js').Result) => HTMLElement} */
export function drawGraph(result) {
  const links = linksOf(result);
  if (links.length === 0) return note('A graph needs rows with at least two values.');
  /** @type {Map<string, Vertex>} */
  const known = new Map();
  const vertexOf = (/** @type {Term} */ term) => {
    const turn = known.size + 1;
    const vertex = known.get(syntaxOf(term)) || {term, x: 9 * turn * Math.cos(turn), y: 9 * turn * Math.sin(turn)};
    known.set(syntaxOf(term), vertex);
    return vertex;
  };
  const edges = links.slice(0, mostEdges).map(([from, label, to]) => ({from: vertexOf(from), label, to: vertexOf(to)}));
  const vertices = [...known.values()];
  spread(vertices, edges);
  const reach = (/** @type {'x' | 'y'} */ axis) => Math.max(...vertices.map(vertex => Math.abs(vertex[axis])));
  const [across, down] = [Math.max(600, reach('x') + 110), Math.max(200, reach('y') + 30)];
  return make('div', {},
    links.length > mostEdges ? note(`The first ${mostEdges} links.`) : '',
    draw('svg', {viewBox: `${-across} ${-down} ${2 * across} ${2 * down}`, role: 'group', 'aria-label': 'Result graph'},
      draw('marker', {id: 'arrow', viewBox: '0 0 8 8', refX: 15, refY: 4, markerWidth: 8, markerHeight: 8,
        orient: 'auto'},
      draw('path', {d: 'M0 0 8 4 0 8z'})),
      ...edges.flatMap(({from, to, label}) => [
        draw('path', {class: 'edge', d: `M${from.x} ${from.y} ${to.x} ${to.y}`, 'marker-end': 'url(#arrow)'}),
        draw('text', {class: 'faint', x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, 'text-anchor': 'middle'},
          shortened(label, 20))]),
      ...vertices.map(({term, x, y}) => draw('g', {transform: `translate(${x} ${y})`,
        ...term.type === 'literal' ? {class: 'literal'} : pressable(() => showResource(term))},
      draw('title', {}, term.value), draw('circle', {r: 6}),
      draw('text', {y: -10, 'text-anchor': 'middle'}, shortened(labelOf(term), 30))))));
}

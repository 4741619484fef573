import {draw, figure, pressable, shortened} from './dom.js';

/** @typedef {import('./api.js').Table} Table */

const box = {width: 190, height: 24, across: 216, down: 30};

/**
 * Each table stands right of its first parent; a dashed line leads to any other.
 * @type {(tables: Table[], rows: (table: Table) => number, choose: (table: Table) => void) => SVGElement}
 */
export function drawHierarchy(tables, rows, choose) {
  /** @type {Map<string, {x: number, y: number}>} */
  const places = new Map();
  let lines = 0;
  /** @type {(table: Table, depth: number) => void} */
  const place = (table, depth) => {
    places.set(table.name, {x: 2 + depth * box.across, y: 2 + lines * box.down});
    const children = tables.filter(other => other.parents[0] === table.name);
    if (children.length === 0) lines += 1;
    for (const child of children.sort((a, b) => a.name.localeCompare(b.name))) place(child, depth + 1);
  };
  place(tables[0], 0);
  const width = Math.max(...[...places.values()].map(({x}) => x)) + box.width + 2;
  const drawing = draw('svg', {width, height: lines * box.down, role: 'group', 'aria-label': 'Class hierarchy'});
  for (const table of tables) {
    const own = places.get(table.name);
    if (!own) continue;
    table.parents.forEach((name, index) => {
      const parent = places.get(name);
      if (!parent) return;
      const [left, middle] = [parent.x + box.width, box.height / 2];
      const d = `M${left} ${parent.y + middle} H${left + 12} V${own.y + middle} H${own.x}`;
      drawing.prepend(draw('path', {class: index === 0 ? 'edge' : 'edge further', d}));
    });
    const count = figure(rows(table));
    drawing.append(draw('g', {transform: `translate(${own.x} ${own.y})`, 'data-table': table.name,
      ...pressable(() => choose(table))},
    draw('title', {}, table.name),
    draw('rect', {width: box.width, height: box.height, rx: 6}),
    draw('text', {x: 8, y: 16}, shortened(table.name, 25 - count.length)),
    draw('text', {x: box.width - 8, y: 16, 'text-anchor': 'end', class: 'faint'}, count)));
  }
  return drawing;
}

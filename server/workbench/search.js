// What the user has chosen on the Explore page, and its SPARQL.
import {layout} from './api.js';
import {nameOf, syntaxOf} from './terms.js';

/** @typedef {import('./api.js').Term} Term */

/**
 * A condition on a property of the resources or, with `via`, of what that property links them to.
 * @typedef {{via: string, property: string, value?: Term, bound?: '>=' | '<='}} Condition
 */

export class Search {
  /** @param {string} classIri */
  constructor(classIri) {
    this.classIri = classIri;
    this.words = '';
    /** @type {(Condition & {value: Term})[]} */
    this.conditions = [];
  }

  /** @param {Condition} wanted A bound is found whatever its value. */
  find({via, property, value, bound}) {
    return this.conditions.find(other => other.via === via && other.property === property && other.bound === bound &&
      (bound !== undefined || (value !== undefined && syntaxOf(other.value) === syntaxOf(value))));
  }

  /** @type {(condition: Condition, on: boolean) => void} */
  set(condition, on) {
    const old = this.find(condition);
    this.conditions = this.conditions.filter(other => other !== old);
    if (on && condition.value) this.conditions.push({...condition, value: condition.value});
  }

  /** @type {(via: string) => string[]} Binds ?linked too, unless `via` is empty. */
  patterns(via) {
    const lines = [`?s a ${nameOf(this.classIri)} .`];
    /** @type {Map<string, string>} */
    const variables = new Map([['', '?s']]);
    /** @type {(key: string, subject: string, property: string, wanted?: string) => string} */
    const reach = (key, subject, property, wanted = `?v${variables.size}`) => {
      if (!variables.has(key)) lines.push(`${subject} ${nameOf(property)} ${wanted} .`);
      if (!variables.has(key)) variables.set(key, wanted);
      return /** @type {string} */ (variables.get(key));
    };
    if (via) reach(via, '?s', via, '?linked');
    for (const {via: link, property, value, bound} of this.conditions) {
      const subject = reach(link, '?s', link);
      lines.push(bound ? `FILTER(${reach(`${link} ${property}`, subject, property)} ${bound} ${syntaxOf(value)})`
        : `${subject} ${nameOf(property)} ${syntaxOf(value)} .`);
    }
    const words = this.words.match(/[\w\u00C0-\uFFFF]+/g) || [];
    if (words.length > 0 && layout.searchable) {
      lines.push(`?s text:query ${JSON.stringify(words.map(word => `+(${word} ${word}*)`).join(' ').toLowerCase())} .`);
    } else if (words.length > 0) {
      const tests = words.map(word => `CONTAINS(LCASE(STR(?text)), ${JSON.stringify(word.toLowerCase())})`);
      lines.push(`FILTER EXISTS { ?s ?any ?text FILTER(isLiteral(?text) && ${tests.join(' && ')}) }`);
    }
    return lines;
  }

  /** @type {(projection: string, via?: string) => string} With the prefixes that it uses, so that it runs anywhere. */
  select(projection, via = '') {
    const body = this.patterns(via).map(line => `  ${line}\n`).join('');
    const prefixes = Object.entries({text: 'http://jena.apache.org/text#', ...layout.prefixes})
      .filter(([prefix]) => body.includes(` ${prefix}:`) || body.includes(`^^${prefix}:`));
    const prologue = prefixes.map(([prefix, iri]) => `PREFIX ${prefix}: <${iri}>\n`).join('');
    return `${prologue}SELECT ${projection} WHERE {\n${body}}`;
  }
}

import type { ColumnRole } from '../../../model/import-preview.ts';
import { unitNamed } from '../../../model/length-text.ts';
import type { Unit } from '../../../model/length.ts';
import { plainWords } from '../cell-text.ts';
import { ACROSS, ALONG, NEGATIONS, YES } from '../vocabulary/cell-words.ts';
import { TITLE_WORDS, type TitleConcept } from '../vocabulary/title-words.ts';

/** The words for a size. Which two become a part's sides depends on which others the list has. */
export const DIMENSIONS = ['length', 'width', 'height', 'depth'] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** A `part`, `description` or `number` names a row only where nothing better does. `other` is known and of no use. */
export type Meaning = ColumnRole | Dimension | 'part' | 'description' | 'number' | 'stock' | 'other';

export type ColumnUnit = Unit | 'ft';

export interface Title {
  /** What the column may be, each with the weight of the evidence: 1 for a plain, known title. */
  readonly meanings: ReadonlyMap<Meaning, number>;
  readonly concepts: ReadonlySet<TitleConcept>;
  /** A list may give the size to saw, the finished size, or both. */
  readonly stage?: 'raw' | 'finished';
  /** For an area, the unit of its sides. */
  readonly unit?: ColumnUnit;
  /** For a side that is titled by how it lies to the grain. */
  readonly grain?: 'along' | 'across';
  /** Folded, without the unit. */
  readonly words: string;
}

const UNKNOWN_WORD_PENALTY = 0.2;
const MIN_STRENGTH = 0.3;
const LETTER_STRENGTH = 0.7;
const FOREIGN_UNITS: readonly [RegExp, string][] = [
  [/毫米|ミリ|밀리|מ["״]מ|(?<!\p{L})(?:ملم|مم)(?!\p{L})/gu, ' mm '],
  [/厘米|公分|センチ|ס["״]מ|(?<!\p{L})سم(?!\p{L})/gu, ' cm '],
  [/英寸|インチ|인치|pulgadas|pollici|polegadas|дюйм\p{L}*|["″”]/giu, ' in '],
];
const SAME_ROLE = ['cost', 'offcut', 'clean', 'trim', 'defects', 'from', 'to', 'bits', 'weight'] as const;

/** The unit that a word such as `mm`, `(in)` or `feet` names. */
export function columnUnitNamed(text: string): ColumnUnit | undefined {
  const word = text.replace(/^[([]|[)\]]$/g, '').trim();
  return /^(?:ft\.?|feet|foot|')$/i.test(word) ? 'ft' : unitNamed(word);
}

function foldTitle(text: string): string {
  const spelt = FOREIGN_UNITS.reduce((last, [written, unit]) => last.replace(written, unit), text);
  const words = plainWords(
    spelt.replace(/#|№|\bn[°º]/gi, ' no ').replace(/(?<!\p{L})[øφ⌀∅](?!\p{L})/giu, ' dia '),
  );
  const [, before, unit] = /^(.*\p{L}{4})(mm|cm)$/u.exec(words) ?? [];
  return before && TITLE_WORDS.read(before).unknown === 0 ? `${before} ${unit}` : words;
}

/** Takes a unit off the end, with the "in" before it. */
function withoutUnit(words: string): { words: string; unit?: ColumnUnit; isSquared?: boolean } {
  const [, before = '', last = '', power] = /^(.*?) ?(\p{L}+) ?(2?)$/u.exec(words) ?? [];
  const unit = columnUnitNamed(last);
  if (!unit) return { words };
  const isSquared = power !== '' || /(?:^| )(?:sq|square)$/.test(before);
  return { words: before.replace(/ (?:in|en|em|w|v|в)$/, ''), unit, isSquared };
}

function sizeMeanings(has: (concept: TitleConcept) => boolean): [Meaning, number][] | undefined {
  const dimensions = DIMENSIONS.filter(has);
  const measures = dimensions.length + Number(has('thickness'));
  if (measures === 0 && !has('size')) return undefined;
  if (has('total') || has('min') || has('max') || has('foreign')) return [['other', 1]];
  if (measures !== 1) return [['size', 1]];
  if (has('thickness')) return [['thickness', 1]];
  return [[dimensions[0], has('stock') ? 0.6 : 1]];
}

function labelMeanings(has: (concept: TitleConcept) => boolean): [Meaning, number][] {
  const found: [Meaning, number][] = [];
  if (has('quantity')) found.push(['quantity', has('total') ? 1.05 : 1]);
  const add = (meaning: Meaning, strength = 1): [Meaning, number][] => [...found, [meaning, strength]];
  if (has('material')) {
    if (has('note')) return add('note', 0.6);
    if (has('type')) return [...add('type'), ['material', 0.7]];
    return add('material', has('description') ? 0.6 : has('number') ? 0.85 : 1);
  }
  if (has('variety')) return add('variety');
  if (has('note')) return add('note');
  if (has('foreign')) return found.length > 0 && !has('name') ? found : [['other', 1]];
  if (has('stock')) return has('type') ? add('material', 0.8) : add('stock', has('number') ? 0.5 : 1);
  if (has('assembly')) return has('quantity') && !has('name') ? [['other', 1]] : add('assembly');
  if (has('name')) return add('name', has('part') ? 1.1 : 1);
  if (has('description')) return add('description');
  if (has('type')) return add('type', 0.8);
  if (has('number') && has('part') && !has('quantity')) return [...add('number'), ['part', 0.6]];
  if (has('part')) return add('part');
  if (has('number')) return add('number');
  if (has('group')) return add('assembly', 0.7);
  if (has('unit') && found.length === 0) return [...add('unit'), ['quantity', 0.5], ['assembly', 0.5]];
  return found;
}

function meaningsOf(concepts: ReadonlySet<TitleConcept>): [Meaning, number][] {
  const has = (concept: TitleConcept): boolean => concepts.has(concept);
  const only = (meaning: Meaning, strength = 1): [Meaning, number][] => [[meaning, strength]];
  if (has('other') || has('placed') || has('diameter')) return only('other');
  if (has('band')) {
    if (has('include') || has('cost') || has('total')) return only('other');
    return only(has('thickness') ? 'bandThickness' : 'banding');
  }
  if (has('aspect')) return only(has('min') ? 'minAspect' : has('max') ? 'maxAspect' : 'aspect');
  if (has('area')) return only(has('total') ? 'other' : 'area');
  if (has('grain')) return only(has('group') ? 'grainGroup' : has('ignore') ? 'rotate' : 'grain');
  if (has('rotate')) return only(has('lock') ? 'grain' : 'rotate');
  if (has('bits')) return only('bits');
  const size = sizeMeanings(has);
  if (size) return size;
  if (has('oversize')) return only(has('long') || has('short') ? 'other' : 'oversize');
  const role = SAME_ROLE.find(has);
  if (role) return only(role === 'cost' && has('total') ? 'other' : role);
  if (has('include')) return only('enabled');
  if (has('ignore')) return only('excluded');
  const labels = labelMeanings(has);
  if (labels.length > 0) return labels;
  if (has('sets')) return only('quantity', 0.5);
  if (has('direction')) return only('grain', 0.6);
  if (has('long')) return only('length', 0.9);
  if (has('lock') && concepts.size === 1) return only('grain', 0.5);
  if (has('raw') && concepts.size === 1) return only('enabled', 0.5);
  if (has('total')) return only('other');
  return has('finished') && concepts.size === 1 ? only('variety', 0.6) : [];
}

/** "Nicht drehen" says the opposite of "Drehen", but "Rotate yes/no" does not. */
function isNegated(words: string): boolean {
  const tokens = words.split(/ |(?<=^[不无無])/u);
  return tokens.slice(0, -1).some((token, at) => NEGATIONS.has(token) && !YES.has(tokens[at + 1]));
}

/** "Along grain" and "Grain length" may be sides, where "Grain" alone is not. */
function sideToGrain(words: string, concepts: ReadonlySet<TitleConcept>): Title['grain'] {
  if (!concepts.has('grain') || concepts.has('group')) return undefined;
  const says = (answers: ReadonlySet<string>): boolean => words.split(' ').some((word) => answers.has(word));
  if (says(ACROSS)) return 'across';
  return says(ALONG) || DIMENSIONS.some((side) => concepts.has(side)) ? 'along' : undefined;
}

function readWords(text: string): Title {
  const { words, unit, isSquared } = withoutUnit(foldTitle(text));
  const phrase = TITLE_WORDS.read(words);
  const concepts = new Set(phrase.concepts);
  if (isSquared) concepts.add('area');
  // Folded, the German word for a size is the English one for a weight.
  if (/^\s*mass\s*$/i.test(text)) concepts.add('other');
  if (/^no rotat/.test(words)) concepts.add('rotate');
  if (isNegated(words)) {
    if (concepts.has('rotate')) concepts.add('lock');
    else if (concepts.has('grain') || concepts.delete('include')) concepts.add('ignore');
  }
  const stage =
    concepts.has('raw') || concepts.has('oversize')
      ? 'raw'
      : concepts.has('finished')
        ? 'finished'
        : undefined;
  const plain = /^[a-zа-я]$/.test(words) ? LETTER_STRENGTH : 1;
  const trust = Math.max(MIN_STRENGTH, plain - UNKNOWN_WORD_PENALTY * phrase.unknown);
  // One known letter among unknown ones, as in C/D, is chance.
  const isChance =
    (phrase.unknown > 0 || (concepts.has('number') && concepts.size > 1)) &&
    !/\p{L}{2}/u.test(words) &&
    /^[a-zа-я ]+$/.test(words);
  const meanings = new Map(
    (isChance ? [] : meaningsOf(concepts)).map(([meaning, strength]) => [meaning, strength * trust]),
  );
  const grain = sideToGrain(words, concepts);
  if (grain)
    meanings.set(
      DIMENSIONS.find((side) => concepts.has(side)) ?? (grain === 'along' ? 'length' : 'width'),
      0.9 * trust,
    );
  return { meanings, concepts, stage, unit, grain, words };
}

/** What a column's title may mean. What stands in brackets only qualifies the rest. */
export function readTitle(cell: string): Title {
  const text = cell.slice(0, 200).replace(/^(?:#|\/\/) *(?=\p{L}{2})(?!of )/u, '');
  const whole = readWords(text.replace(/^# ?of /i, 'number of '));
  const brackets = /[([][^)\]]*[)\]]?/g;
  if (!brackets.test(text)) return whole;
  const outer = readWords(text.replace(brackets, ' '));
  const inner = (text.match(brackets) ?? []).map(readWords);
  const unit = outer.unit ?? inner.find((one) => one.unit)?.unit;
  if (outer.meanings.size === 0 || outer.meanings.has('banding')) return { ...whole, unit };
  return { ...outer, stage: outer.stage ?? inner.find((one) => one.stage)?.stage, unit, grain: whole.grain };
}

/** How well a title is known at all. */
export function strengthOf({ meanings }: Title): number {
  return Math.max(0, ...meanings.values());
}

/** Whether the title is that of a size, an area or a net's end: what a table cannot do without. */
export function isKeyTitle({ meanings }: Title): boolean {
  return [...DIMENSIONS, 'size' as const, 'area' as const, 'from' as const].some((key) => meanings.has(key));
}

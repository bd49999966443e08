import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../../engine/model/input-error.ts';
import { jobIssues } from '../../../../engine/model/parse.ts';
import {
  BOOKSHELF,
  fileOf,
  FLOORPLAN,
  imported,
  ISPD,
  VERILOG,
  layoutOf,
  LEF_DEF,
  written,
} from './fixtures.ts';

const WORDS = [
  ';',
  '-',
  '+',
  '(',
  ')',
  '*',
  '"',
  '#',
  '\\',
  ':',
  '%',
  'END',
  'PIN',
  'MACRO',
  '0',
  '-1',
  '1e400',
  '0.0000001',
  '2147483647',
  '__proto__',
  ...['{', '}', '[', ']', ',', '.', "'", '`ifdef', '/*', '(*', '99999{', 'module', 'endmodule', 'assign'],
  '\0',
  'é',
  '',
];

const edit = fc.record({
  kind: fc.constantFrom('replace', 'insert', 'repeat', 'cut', 'truncate'),
  at: fc.noBias(fc.nat(10_000)),
  word: fc.constantFrom(...WORDS),
});

function mutated(text, edits) {
  const words = text.split(/(?<=\s)/);
  for (const { kind, at, word } of edits) {
    const index = at % Math.max(1, words.length);
    if (kind === 'replace') words[index] = `${word} `;
    if (kind === 'insert') words.splice(index, 0, word);
    if (kind === 'repeat') words.splice(index, 0, ...words.slice(index, index + 9));
    if (kind === 'cut') words.splice(index, 1 + (at % 7));
    if (kind === 'truncate' && at % 4 === 0) words.length = index;
  }
  return words.join('');
}

const WITH_VERILOG = { ...LEF_DEF, 'demo.def': FLOORPLAN, 'demo.v': VERILOG };

it.each([
  ...[LEF_DEF, BOOKSHELF, ISPD].flatMap((files) => Object.keys(files).map((name) => [name, files])),
  ['demo.v', WITH_VERILOG],
])(
  'a damaged %s gives a job or a refusal that names a file',
  async (name, files) => {
    const outcomes = new Set();
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      try {
        const { job } = await imported({ ...files, [name]: mutated(files[name], edits) });
        outcomes.add(jobIssues(job).length === 0 ? 'job' : 'unfinished');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^\w+\.\w+: /);
        outcomes.add('refusal');
      }
    });
    await fc.assert(property, { seed: 6, numRuns: name === 'demo.v' ? 2000 : 400 });
    expect([...outcomes]).toEqual(expect.arrayContaining(['job', 'refusal']));
  },
  60_000,
);

it('a damaged source DEF is written back or refused', async () => {
  const { job } = await imported(LEF_DEF, { noDefaults: true });
  const layout = layoutOf(job, [
    ['core/bank', 5, 5],
    ['anchor', 130, 110, 180],
  ]);
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    const sourceDef = fileOf('demo.def', mutated(LEF_DEF['demo.def'], edits));
    const result = await written('def', { job, layout, sourceDef }).catch((error) => error);
    if (!(result instanceof InputError)) expect(result).toMatch(/\+ PLACED \( -?\d+ \d+ \) N/);
  });
  await fc.assert(property, { seed: 6, numRuns: 400 });
}, 60_000);

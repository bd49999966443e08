import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commandFolder } from '../../support/command.ts';

const ROOT = join(import.meta.dirname, '../../..');

const commands = ['blocks', 'chip', 'cutting', 'formats', 'paperwork'].flatMap(
  (page) => readFileSync(join(ROOT, 'docs', `${page}.md`), 'utf8').match(/(?<=^inlay )pack .*/gm) ?? [],
);

it.each(commands)('places every part with the command of the manual: %s', async (command) => {
  const { folder, inlay } = commandFolder();
  cpSync(join(ROOT, 'docs/examples'), join(folder, 'docs/examples'), { recursive: true });
  const words = command.replace(/ --time \S+/, '').split(' ');
  const { status, stderr } = await inlay(...words, '--effort', '2', '--threads', '1');
  expect(status, stderr).toBe(0);
});

import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { auxMembers } from '../formats/chip/ispd/listing.ts';
import { unzipped } from '../formats/chip/unzip.ts';
import { contentExtensionOf } from '../formats/file-names.ts';
import { readInput } from './disk.ts';

/** The files beside a Bookshelf .aux file that it lists, plain or gzipped, unless one of the kind is given. */
export function listedByAux(paths: readonly string[]): string[] {
  const given = new Set(paths.map(contentExtensionOf));
  const aux = paths.find((path) => contentExtensionOf(path) === 'aux');
  if (aux === undefined) return [];
  return auxMembers(unzipped(readInput(aux)))
    .filter((name) => !given.has(contentExtensionOf(name)))
    .map((name) => join(dirname(aux), basename(name)))
    .map((path) => (!existsSync(path) && existsSync(`${path}.gz`) ? `${path}.gz` : path));
}

import {
  LIBRARY_EXTENSION,
  PROJECT_EXTENSION,
  type ChosenFile,
  type FilePurpose,
} from '../../electron/api/index.ts';
import { client } from '../state/client.ts';
import { dialogs, type Destination } from '../state/dialogs.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

export function hasExtension({ name }: ChosenFile, ...extensions: string[]): boolean {
  return extensions.some((extension) => name.toLowerCase().replace(/\.gz$/, '').endsWith(`.${extension}`));
}

/** Inlay's own files open at once; all others are previewed first. */
export async function importFiles(chosen: readonly ChosenFile[], destination?: Destination): Promise<void> {
  const previewed: ChosenFile[] = [];
  for (const file of chosen) {
    const files = [file.id];
    if (hasExtension(file, PROJECT_EXTENSION)) {
      await workspace.showProject((await client.call('importProject', { files })).project);
    } else if (hasExtension(file, LIBRARY_EXTENSION) && destination !== 'library') {
      await workspace.openLibrary((await client.call('importLibrary', { files })).library.id);
    } else {
      previewed.push(file);
    }
  }
  if (previewed.length > 0) dialogs.open({ type: 'import', files: previewed, destination });
}

export async function chooseAndImport(purpose: FilePurpose, destination?: Destination): Promise<void> {
  await importFiles(await client.chooseFiles(purpose), destination);
}

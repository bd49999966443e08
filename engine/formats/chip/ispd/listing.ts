import { BOOKSHELF_EXTENSIONS, contentExtensionOf } from '../../file-names.ts';
import type { InputFile } from '../../files.ts';

const MAX_AUX_BYTES = 65_536;

/** The files that an .aux file lists, of the kinds that are read. */
export function auxMembers({ bytes }: InputFile): string[] {
  const text = new TextDecoder().decode(bytes.subarray(0, MAX_AUX_BYTES)).replace(/#.*/g, '');
  const isRead = (name: string): boolean =>
    BOOKSHELF_EXTENSIONS.some(
      (known) => known === contentExtensionOf(name) && known !== 'aux' && known !== 'wts',
    );
  return text.split(/[\s:]+/).filter(isRead);
}

import { InputError } from '../../model/input-error.ts';
import type { InputFile } from '../files.ts';
import { refuseOversize } from '../size-limit.ts';
import { readDelimited } from './delimited.ts';
import { LIST_LIMITS } from './limits.ts';
import type { Table } from './table.ts';
import { upright } from './transposed.ts';

const ZIP_MARK = [0x50, 0x4b, 3, 4];
const OLD_OFFICE_MARK = [0xd0, 0xcf, 0x11, 0xe0];
/** Many programs save a web page or XML under the name of a workbook. */
const MARKUP = /^\s*<(?:\?xml|!doctype|html|table)/i;

/** Goes by the content, since lists are often saved under the wrong extension. */
export async function readTables({ name, bytes }: InputFile, encoding?: string): Promise<Table[]> {
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  try {
    refuseOversize(bytes.length, LIST_LIMITS.fileBytes, 'a list');
    const isZipped = startsWith(ZIP_MARK);
    const isMarkup = MARKUP.test(new TextDecoder().decode(bytes.subarray(0, 100)));
    if (!isZipped && !isMarkup && !startsWith(OLD_OFFICE_MARK))
      return [upright(readDelimited(bytes, encoding))];
    const { readWorkbook } = await import('./workbook.ts');
    return readWorkbook(bytes, isZipped).map(upright);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

import { constants, gunzipSync } from 'node:zlib';
import { inFile, InputError } from '../../model/input-error.ts';
import { LIMITS } from '../../model/limits.ts';
import type { InputFile } from '../files.ts';
import { refuseOversize } from '../size-limit.ts';

/** No deflate stream expands more. */
const MAX_RATIO = 1032;
const MIN_GZIP_BYTES = 18;

/** The file with its content unzipped, if it is gzipped, whatever its name says. */
export function unzipped(file: InputFile, limit: number = LIMITS.fileBytes): InputFile {
  const { name, bytes } = file;
  return inFile(name, () => {
    refuseOversize(bytes.length, limit, 'a chip file');
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return file;
    // The last four bytes state the size. In a file cut short they are noise, so they are only a hint.
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const stated = bytes.length >= MIN_GZIP_BYTES ? view.getUint32(bytes.length - 4, true) : 0;
    const isPlausible = stated <= MAX_RATIO * bytes.length;
    const tooLarge = `unzips to more than the limit of ${limit / 2 ** 20} MB`;
    if (isPlausible && stated > limit) throw new InputError(`${tooLarge}, or is cut short`);
    const chunkSize = Math.max(constants.Z_DEFAULT_CHUNK, isPlausible ? stated + 1 : 0);
    try {
      return { name, bytes: gunzipSync(bytes, { maxOutputLength: limit, chunkSize }) };
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') throw new InputError(tooLarge);
      throw code.startsWith('Z_') ? new InputError('is a gzip file that is damaged or cut short') : error;
    }
  });
}

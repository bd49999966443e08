import { expect, test } from 'vitest';
import { FILE_FILTERS } from '../../electron/api/files.ts';
import { IMPORT_EXTENSIONS } from '../../engine/formats/import-files.ts';

// The screen cannot import the engine's list, which needs Node.
test('the file dialog offers every format that can be imported, gzipped or not', () => {
  expect(FILE_FILTERS.import.extensions).toEqual(
    expect.arrayContaining([...Object.values(IMPORT_EXTENSIONS).flat(), 'gz']),
  );
});

import { writeFileSync } from 'node:fs';
import { previewMainList } from '../../../engine/formats/parts-list/preview.ts';
import { readStockList } from '../../../engine/formats/parts-list/stock.ts';
import { listMethods } from '../../../engine/search/choose.ts';
import { estimate, importedRun } from './chip-tasks.ts';
import { readChosen } from './disk.ts';
import { exportPages, exportToPath } from './export-task.ts';
import { importChosen, type ImportInput } from './import-task.ts';
import { encodeProject, type WholeProject } from './own-files.ts';
import { search } from './search-task.ts';

/** Whatever may take long, or take the process down. Only the engine process loads this module. */
export const TASKS = {
  listMethods,
  search,
  estimate,
  importedRun,
  importChosen,
  previewTable: ({ files, options }: ImportInput) => previewMainList(files.map(readChosen), options),
  readStock: ({ files, options }: ImportInput) =>
    Promise.all(files.map((file) => readStockList(readChosen(file), options))),
  exportToPath,
  exportPages,
  writeProject: ({ path, project }: { path: string; project: WholeProject }) =>
    writeFileSync(path, encodeProject(project)),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

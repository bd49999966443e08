export { compareLayouts } from './objective/layout-rank.ts';
export type { Fault, FaultKind } from './check/fault.ts';
export { verify, type Verdict } from './check/verify.ts';
export { EXPORT_FORMATS, exportLayout, type ExportFormat } from './formats/export-layout.ts';
export type { ExportSource, InputFile } from './formats/files.ts';
export type { ImportOptions } from './formats/import-options.ts';
export type { LogicEstimate } from './model/chip/logic-estimate.ts';
export type { BarStock } from './model/cutting/stock.ts';
export { InputError } from './model/input-error.ts';
export type { Net, Pad, Part, Pin } from './model/job.ts';
export type { Bar, Cut, Figures, Layout, Placement, Sheet, Unplaced } from './model/layout.ts';
export type { Unit } from './model/length.ts';
export type { MethodInfo, MethodName } from './model/method-info.ts';
export type { PackSettings } from './model/pack-settings.ts';
export type { FieldIssue } from './model/field-issue.ts';
export { jobIssues, parseLayout } from './model/parse.ts';
export {
  importFiles,
  parseJob,
  type AnyStock,
  type Goal,
  type Imported,
  type Job,
  type Stock,
} from './public-job.ts';
export { estimateLogic } from './run/estimate-logic.ts';
export { pack, type PackOptions, type PackResult, type Progress, type VerifiedLayout } from './run/pack.ts';
export { listMethods } from './search/choose.ts';
export { compactLayout } from './search/toolkit/compact/compact-layout.ts';

import { InputError } from '../../model/input-error.ts';
import { labelStockOf } from '../../model/shop/label-stock.ts';
import { formatAmount } from '../../model/shop/money.ts';
import { settlePaperwork } from '../../model/shop/paperwork.ts';
import type { ExportSource } from '../files.ts';
import { addBarPages } from './bar-pages.ts';
import { addCuttingTables } from './cutting-tables.ts';
import { addLabels, MAX_LABELS } from './labels.ts';
import { addLayoutPages } from './layout-pages.ts';
import { Paper } from './paper.ts';
import { addPatternPage } from './pattern-pages.ts';
import { addBuyingList, addQuote } from './quote-pages.ts';
import { reportOf, type Report } from './report.ts';
import { addCuttingSettings } from './settings.ts';
import { addHeadlines, addSummary } from './summary.ts';

const TOO_MANY_LABELS = `Labels are left out above ${formatAmount(MAX_LABELS)} parts; the CSV export has a row for each.`;

function addPlan(paper: Paper, report: Report, remark?: string): void {
  const flow = addSummary(paper, report, addHeadlines(paper, report));
  if (remark) flow.paragraph(remark);
  addCuttingSettings(flow, report);
  addCuttingTables(flow, report);
  for (const view of report.views) if (view.kind === 'sheet') addPatternPage(paper, report, view);
  addBarPages(
    paper,
    report,
    report.views.filter(({ kind }) => kind === 'bar'),
  );
  paper.addFooters(report.title);
}

/** Lays out the documents that are asked for. */
export function composeDocuments(source: ExportSource): { paper: Paper; title: string } {
  const { documents, labels, skipLabels, paper: size } = settlePaperwork(source.job, source);
  const report = reportOf(source.job, source.layout);
  const paper = new Paper(size);
  const hasTooMany = documents.includes('labels') && report.figures.placed > MAX_LABELS;
  if (hasTooMany && !documents.includes('plan')) throw new InputError(TOO_MANY_LABELS);
  if (!report.isCutting) addLayoutPages(paper, report);
  else if (documents.includes('plan')) addPlan(paper, report, hasTooMany ? TOO_MANY_LABELS : undefined);
  if (documents.includes('buying')) addBuyingList(paper, report);
  if (documents.includes('quote')) addQuote(paper, report);
  if (documents.includes('labels') && !hasTooMany) addLabels(paper, report, labelStockOf(labels), skipLabels);
  if (paper.pages.length === 0) throw new InputError('There are no labels, since no part is placed.');
  return { paper, title: report.title };
}

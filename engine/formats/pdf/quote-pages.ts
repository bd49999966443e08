import { INK } from '../../model/drawing/palette.ts';
import { currencyPlaces, formatAmount, formatMoney, formatPrice } from '../../model/shop/money.ts';
import { buyingListOf, quoteOf, quoteTotals, type Quote } from '../../model/shop/quote.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { BAND_COLOUR } from '../plan/part-marks.ts';
import { Flow } from './flow.ts';
import { MARGIN, type Paper } from './paper.ts';
import { counted, type Report } from './report.ts';
import { addTitle } from './summary.ts';

const TOTAL_ROW = 16;
const TOTALS_WIDTH = 230;

/** Swedish dates are written as ISO's are, and this one is in the local time zone. */
const today = (): string => new Date().toLocaleDateString('sv');

function addLines(flow: Flow, { lines }: Quote, currency?: string): void {
  flow.table(
    [
      { title: 'Item', wraps: true },
      { title: '', wraps: true },
      ...['Quantity', 'Price', 'Amount'].map((title) => ({ title, numeric: true })),
    ],
    lines.map(({ name, detail, quantity, per, price, amount }) => [
      name,
      detail,
      per ? `${formatAmount(quantity, 2)} ${per}` : `${quantity}`,
      price === undefined ? { text: 'no price', colour: BAND_COLOUR } : formatPrice(price, currency),
      amount === undefined ? '' : formatAmount(amount, currencyPlaces(currency)),
    ]),
  );
}

function addTotals(
  paper: Paper,
  flow: Flow,
  totals: readonly (readonly [string, number])[],
  currency?: string,
): void {
  const top = flow.reserve((totals.length + 1) * TOTAL_ROW) + TOTAL_ROW / 2;
  const right = paper.width - MARGIN;
  for (const [index, [title, value]] of totals.entries()) {
    const isLast = index === totals.length - 1;
    const [y, style] = [top + index * TOTAL_ROW + (isLast ? 4 : 0), { size: isLast ? 11 : 9, bold: isLast }];
    if (isLast && index > 0) paper.line(right - TOTALS_WIDTH, y - 10, right, y - 10, INK);
    paper.text(title, right - TOTALS_WIDTH, y, style);
    paper.text(formatMoney(value, currency), right, y, { ...style, align: 'right' });
  }
}

function addWarnings(flow: Flow, { warnings }: Quote): void {
  for (const warning of warnings) flow.paragraph(warning, { size: 8.5, colour: BAND_COLOUR });
}

export function addQuote(paper: Paper, { job, layout, title, figures }: Report): void {
  const { seller, customer, date, currency } = job.quote ?? {};
  const quote = quoteOf(job, layout);
  const flow = new Flow(paper, addTitle(paper, 'Quote', 'Quote', date ?? today()), 'Quote');
  const work = joined([job.name, `${counted(figures.placed, 'part')} cut to size`], ', ');
  for (const [word, text] of [
    ['From', seller],
    ['For', customer],
    ['Job', work],
  ])
    if (text) flow.paragraph(joined([word, text], ': '), { size: 10 });
  flow.reserve(10);
  addLines(flow, quote, currency);
  addTotals(paper, flow, quoteTotals(quote, job.quote), currency);
  addWarnings(flow, quote);
  paper.addFooters(joined(['Quote', title]));
}

export function addBuyingList(paper: Paper, { job, layout, title }: Report): void {
  const { customer, date, currency } = job.quote ?? {};
  const list = buyingListOf(job, layout);
  const flow = new Flow(
    paper,
    addTitle(paper, 'Buying list', 'Buying list', joined([job.name, customer, date])),
    'Buying list',
  );
  if (list.lines.length === 0) flow.paragraph('There is nothing to buy.');
  addLines(flow, list, currency);
  if (list.lines.some(({ price }) => price !== undefined))
    addTotals(paper, flow, quoteTotals(list), currency);
  addWarnings(flow, list);
  paper.addFooters(joined(['Buying list', title]));
}

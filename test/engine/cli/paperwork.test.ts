import { expect, it } from 'vitest';
import { commandFolder } from '../../support/command.ts';
import { workshopPlan } from '../../support/workshop.ts';

function exporter() {
  const { job, layout } = workshopPlan({ quote: { markup: 20, tax: 7 } });
  const { inlay, read } = commandFolder({ 'job.json': job, 'plan.json': layout });
  return { read, inlay, run: (...flags) => inlay('export', 'job.json', 'plan.json', ...flags) };
}

it("writes a quote from the job's values and the flags", async () => {
  const { run, read } = exporter();
  const flags = [
    '--currency',
    'EUR',
    '--band-price',
    'oak edge=1.5',
    '--price-per-cut',
    '0.5',
    '--extra',
    '=Hinges=6.4',
  ];
  const { status, stderr } = await run(
    ...flags,
    '--tax',
    '19%',
    '--documents',
    'quote',
    '--out',
    'quote.csv',
  );
  expect(status, stderr).toBe(0);
  expect(read('quote.csv')).toContain("extra,'=Hinges,,1,,6.4,6.4,EUR");
  expect(read('quote.csv')).toContain('sum,Total,,,,,188.98,EUR');
});

it('keeps the quote in the job that import prints', async () => {
  const { stdout } = await exporter().inlay('import', 'job.json', '--customer', 'Hall');
  expect(JSON.parse(stdout).quote).toEqual({ customer: 'Hall', markup: 20, tax: 7 });
});

it.each([
  ['--tax -5', /--tax.*must not be negative/],
  ['--price-per-cut 1,5', /a number such as 12\.5/],
  ['--date 31.3.2026', /--date.*a date such as/],
  ['--band-price Birch=1', /no part has the band "Birch"; there is "Oak edge"/],
  ['--documents plan,invoice', /Choose from plan, buying, quote, labels/],
  ['--labels 10x10', /must be a size such as/],
  ['--inch-fraction 16', /for jobs in inches/],
])('refuses %s', async (flags, message) => {
  const { status, stderr } = await exporter().run(...flags.split(' '), '--out', 'plan.pdf');
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

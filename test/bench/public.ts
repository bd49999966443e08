import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { pack, parseJob, verify } from '../../dist/index.js';
import { filesUnder, instancesOf, SUITES } from './public/suites.ts';

function positive(text) {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number above zero.');
  return Number(text);
}

const sources = Object.entries(SUITES)
  .map(([suite, { from }]) => `  ${suite.padEnd(18)}${from}`)
  .join('\n');
const program = new Command('npm run bench:public --')
  .description(
    'Converts the public instances that it finds in checkouts of their repositories, packs and scores them.',
  )
  .argument('<checkout...>', 'folders to look through')
  .addOption(new Option('--suite <name...>', 'default: all that are found').choices(Object.keys(SUITES)))
  .option('--only <pattern>', 'the jobs to run, by name', '')
  .option('--time <seconds>', 'for each job', positive, 10)
  .option('--effort <n>', 'in place of --time, for a run that repeats exactly', positive)
  .option('--seed <n>', 'of the search', positive, 1)
  .option('--method <name>', 'the search', 'auto')
  .option('--jobs <folder>', 'write the job files there, and pack nothing')
  .addHelpText('after', `\nSuites, and where their files are:\n${sources}`)
  .parse();
const { suite: wanted, only, time, effort, seed, method, jobs } = program.opts();

/** What a job is scored by, as the literature has it. */
function scoreOf({ goal }, figures) {
  if (figures.wirelength !== undefined) return ['Wirelength', figures.wirelength];
  if (goal.kind !== 'sheets') return ['Fill', figures.fill];
  if (goal.stock.length > 1) return ['Cost', figures.cost];
  return figures.bars ? ['Bars', figures.bars] : ['Sheets', figures.sheets];
}

const shown = (value) => (value === undefined ? '–' : value.toFixed(Number.isInteger(value) ? 0 : 2));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

async function score(suite, instances) {
  const results = [];
  for (const { job: plain, record } of instances) {
    const job = parseJob(plain);
    const { layout, seconds } = await pack(job, { ...(effort ? { effort } : { time }), seed, method });
    const { valid, figures } = verify(job, layout);
    if (!valid || figures.unplaced > 0)
      throw new Error(`${suite}/${job.name}: the layout is invalid, or leaves parts out`);
    const [measure, value] = scoreOf(job, figures);
    if (results.length === 0) {
      console.log();
      printRow(suite, 'Parts', measure, 'Record', 'Proven optimal', 'Seconds');
      printRow(...Array(6).fill('---'));
    }
    printRow(
      job.name,
      figures.placed,
      shown(value),
      shown(record),
      layout.figures.optimal ? 'yes' : '',
      seconds.toFixed(1),
    );
    results.push({ value, record });
  }
  for (const [title, over] of [
    ['total', 1],
    [`mean of ${results.length}`, results.length],
  ]) {
    const of = (key) =>
      results.every((result) => result[key])
        ? results.reduce((sum, result) => sum + result[key], 0) / over
        : undefined;
    printRow(title, '', shown(of('value')), shown(of('record')), '', '');
  }
}

function write(suite, instances) {
  mkdirSync(join(jobs, suite), { recursive: true });
  for (const { job } of instances)
    writeFileSync(join(jobs, suite, `${job.name}.json`), `${JSON.stringify(parseJob(job))}\n`);
  console.log(`${join(jobs, suite)}: ${instances.length} jobs`);
}

try {
  const paths = program.args.flatMap(filesUnder);
  const found = (wanted ?? Object.keys(SUITES))
    .map((suite) => [suite, instancesOf(suite, paths).filter(({ job }) => new RegExp(only).test(job.name))])
    .filter(([suite, instances]) => instances.length > 0 || wanted?.includes(suite));
  const [missing] = found.find(([, instances]) => instances.length === 0) ?? [];
  if (missing) throw new Error(`no job of "${missing}" is there; its files are in ${SUITES[missing].from}`);
  if (found.length === 0)
    throw new Error(`no instance file is there. The suites and their repositories are:\n${sources}`);
  const budget = effort ? `effort ${effort}` : `${time} s a job`;
  if (!jobs)
    console.log(
      `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}; ${budget}, seed ${seed}`,
    );
  for (const [suite, instances] of found) await (jobs ? write : score)(suite, instances);
} catch (error) {
  program.error(`error: ${error.message}`);
}

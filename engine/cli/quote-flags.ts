import { InvalidArgumentError, Option, type Command } from 'commander';
import type * as z from 'zod';
import { materialKey } from '../model/cutting/stock.ts';
import { checkFields } from '../model/field-issue.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import {
  paperworkJobFields,
  quoteSchema,
  type InchFraction,
  type QuoteSettings,
} from '../model/shop/fields.ts';
import { runUnitOf } from '../model/shop/quote.ts';

interface NamedPrice {
  readonly name: string;
  readonly price: number;
}

export interface QuoteFlags extends Readonly<Omit<QuoteSettings, 'per' | 'bands' | 'extras'>> {
  readonly pricePer?: QuoteSettings['per'];
  readonly bandPrice?: NamedPrice[];
  readonly extra?: NamedPrice[];
  readonly inchFraction?: InchFraction;
}

const { shape } = quoteSchema;

function checked<Value>(schema: z.ZodType<Value>, input: unknown): NonNullable<Value> {
  const { value, issues } = checkFields(schema, input);
  if (value === undefined || value === null || issues.length > 0)
    throw new InvalidArgumentError(`It ${issues[0].message}.`);
  return value;
}

function decimal(text: string): number {
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text))
    throw new InvalidArgumentError('It must be a number such as 12.5.');
  return Number(text);
}

const words = (schema: z.ZodType<string | undefined>) => (text: string) => checked(schema, text);
const price = (text: string): number => checked(shape.pricePerCut, decimal(text));
const percentage = (text: string): number => checked(shape.tax, decimal(text.replace(/ ?%$/, '')));

function namedPrices(text: string, earlier: readonly NamedPrice[] = []): NamedPrice[] {
  const [, name, amount] = /^(.*\S) ?= ?([^=]+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('It must be a name and a price, such as "Oak=1.2".');
  return [...earlier, { name: checked(shape.customer, name), price: price(amount) }];
}

export function addQuoteFlags(command: Command): Command {
  return command
    .option('--inch-fraction <16|32|64>', 'show inches to this fraction, marked ≈ where rounded', (text) =>
      checked(paperworkJobFields.inchFraction, Number(text.replace(/^1\//, ''))),
    )
    .optionsGroup('Quote:')
    .option('--customer <name>', 'whom the quote is for', words(shape.customer))
    .option('--seller <name>', 'whom it is from', words(shape.seller))
    .option('--date <yyyy-mm-dd>', 'its date', words(shape.date))
    .option('--currency <code>', 'such as EUR', words(shape.currency))
    .option('--band-price <name=price>', 'for a metre or foot of a band; repeat it for each', namedPrices)
    .option('--price-per-cut <price>', 'charge for each cut', price)
    .option('--price-per-length <price>', 'charge for each metre or foot of cut', price)
    .addOption(
      new Option('--price-per <length>', 'what those are for (default: ft for inches, else m)').choices([
        'm',
        'ft',
      ]),
    )
    .option('--extra <name=price>', 'a further line, such as delivery; repeat it for each', namedPrices)
    .option('--markup <percent>', 'on the subtotal', percentage)
    .option('--hide-markup', 'work the markup into the prices')
    .option('--tax <percent>', 'on the subtotal with its markup', percentage);
}

function bandsWith(job: Job, prices: readonly NamedPrice[]): QuoteSettings['bands'] {
  const used = new Set(
    job.parts.flatMap(({ banding }) => Object.values(banding ?? {}).flatMap((band) => band?.name ?? [])),
  );
  const isNamed = (name: string, names: Iterable<string>): boolean =>
    [...names].some((other) => materialKey(other) === materialKey(name));
  const stray = prices.find(({ name }) => !isNamed(name, used));
  if (stray) {
    const others = used.size > 0 ? `; there is "${[...used].join('", "')}"` : '';
    throw new InputError(`--band-price: no part has the band "${stray.name}"${others}`);
  }
  const kept = job.quote?.bands?.filter(
    ({ name }) =>
      !isNamed(
        name,
        prices.map((band) => band.name),
      ),
  );
  return [...(kept ?? []), ...prices];
}

/** The flags take the place of the job's own values, one by one. */
export function applyQuoteFlags(job: Job, flags: QuoteFlags): Job {
  const { seller, customer, date, currency, pricePerCut, pricePerLength, markup, hideMarkup, tax } = flags;
  const { bandPrice, extra, inchFraction } = flags;
  const given = Object.entries({
    ...{ seller, customer, date, currency, pricePerCut, pricePerLength, markup, hideMarkup, tax },
    per: flags.pricePer ?? (bandPrice || pricePerLength !== undefined ? runUnitOf(job) : undefined),
    bands: bandPrice && bandsWith(job, bandPrice),
    extras: extra && [...(job.quote?.extras ?? []), ...extra],
  }).filter(([, value]) => value !== undefined);
  if (inchFraction && job.unit !== 'in') throw new InputError('--inch-fraction is for jobs in inches');
  if (given.length > 0 && job.goal.kind !== 'sheets')
    throw new InputError('a quote is for a job that is cut from stock; give --stock or --bar');
  return {
    ...job,
    ...(inchFraction && { inchFraction }),
    ...(given.length > 0 && { quote: { ...job.quote, ...Object.fromEntries(given) } }),
  };
}

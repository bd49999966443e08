import { tidy } from '../../engine/check/figures.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { quantityOf, type Job, type Net, type Pin } from '../../engine/model/job.ts';
import { numberer } from './names.ts';

function endName({ part, pad }: Pin): string {
  return part ?? pad ?? '';
}

/** The parts and pads that a net joins, each once. */
export function endsOf({ pins }: Net): string[] {
  return [...new Set(pins.map(endName))];
}

/** Splits at commas, but takes a name that has one whole. */
function splitNames(text: string, isKnown: (name: string) => boolean): string[] {
  const pieces = text.split(',');
  const names: string[] = [];
  for (let start = 0, end; start < pieces.length; start = end) {
    const joined = (to: number): string => pieces.slice(start, to).join(',').trim();
    for (end = Math.min(pieces.length, start + 8); end > start + 1 && !isKnown(joined(end));) end--;
    if (joined(end)) names.push(joined(end));
  }
  return names;
}

/** Reads names parted by commas. An end that `net` has already keeps its pins. Throws an `InputError`. */
export function readEnds(job: Job, text: string, net?: Net): Pin[] {
  const parts = new Map(job.parts.map((part) => [part.name, part]));
  const pads = new Set(job.pads?.map(({ name }) => name));
  const names = new Set(splitNames(text, (name) => parts.has(name) || pads.has(name)));
  const pins = [...names].flatMap((name): Pin[] => {
    const [part, kept] = [parts.get(name), net?.pins.filter((pin) => endName(pin) === name)];
    if (kept?.length) return kept;
    if (part && quantityOf(part) !== 1)
      throw new InputError(`"${name}" has ${quantityOf(part)} copies; connect one of them on the canvas`);
    if (!part && !pads.has(name)) throw new InputError(`there is no macro or pad "${name}"`);
    return [part ? { part: name } : { pad: name }];
  });
  if (pins.length < 2) throw new InputError('needs two names or more, with commas between them');
  return pins;
}

export function withNewNet(job: Job, pins: Pin[]): Job {
  const { nets = [] } = job;
  return { ...job, nets: [...nets, { name: numberer('net', nets)(), pins }] };
}

/** The weight of one wire. The job holds that of the whole bus. */
export function wireWeightOf({ weight = 1, bits = 1 }: Net): number {
  return tidy(weight / bits);
}

export function asBus(net: Net, bits: number = 1, wireWeight: number = 1): Net {
  const weight = tidy(bits * wireWeight);
  return { ...net, bits: bits === 1 ? undefined : bits, weight: weight === 1 ? undefined : weight };
}

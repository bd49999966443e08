import { InputError } from './input-error.ts';
import { quantityOf, type Job, type Net, type Pin } from './job.ts';

/**
 * Ties the ends of nets from a list to a job's parts and pads. Case may differ where only one name fits.
 * `whereIs` names a net's place in its list, for the error.
 */
export function tieNets(
  nets: readonly Net[],
  job: Pick<Job, 'parts' | 'pads'>,
  whereIs: (index: number) => string,
): Net[] {
  const ends: [string, Pin][] = [
    ...(job.pads ?? []).map(({ name }): [string, Pin] => [name, { pad: name }]),
    ...job.parts.map(({ name }): [string, Pin] => [name, { part: name }]),
  ];
  const exact = new Map(ends);
  const folded = new Map<string, Pin | undefined>();
  for (const [name, pin] of ends)
    folded.set(name.toLowerCase(), folded.has(name.toLowerCase()) ? undefined : pin);
  const repeated = new Set(job.parts.filter((part) => quantityOf(part) !== 1).map(({ name }) => name));
  return nets.map((net, index) => ({
    ...net,
    pins: net.pins.map(({ part: name = '' }) => {
      const pin = exact.get(name) ?? folded.get(name.toLowerCase());
      if (!pin) throw new InputError(`${whereIs(index)}: there is no block or pad "${name}"`);
      if (pin.part && repeated.has(pin.part))
        throw new InputError(`${whereIs(index)}: "${pin.part}" is on a net, so its quantity must be 1`);
      return { ...pin };
    }),
  }));
}

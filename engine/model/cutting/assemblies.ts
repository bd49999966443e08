import { quantityOf, type Job, type Part } from '../job.ts';

/** How many of the assembly are built. One that the job does not list is built once. */
export function assemblyQuantity({ assemblies }: Job, name: string | undefined): number {
  return assemblies?.find((assembly) => assembly.name === name)?.quantity ?? 1;
}

/** How many of the part go into one of its assembly. Spares make it a fraction. */
export function quantityPerAssembly(job: Job, part: Part): number {
  return quantityOf(part) / assemblyQuantity(job, part.assembly);
}

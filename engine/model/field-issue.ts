import type * as z from 'zod';
import { InputError } from './input-error.ts';

/** What is wrong with one field, so that a screen can show it at the cell that caused it. */
export interface FieldIssue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

const MAX_ISSUES_SHOWN = 5;
const TYPE_NAMES: Record<string, string> = {
  number: 'a number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${preview(issue.input)}`;
    case 'invalid_value':
      return `must be ${issue.values.map(preview).join(' or ')}, not ${preview(issue.input)}`;
    case 'unrecognized_keys':
      return `has no field called ${issue.keys.map(preview).join(' or ')}`;
    case 'invalid_union':
      return Array.isArray(issue.options) ? `must be ${issue.options.map(preview).join(' or ')}` : undefined;
    default:
      return undefined;
  }
}

function preview(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

export function checkFields<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
): { value?: Value; issues: FieldIssue[] } {
  const result = schema.safeParse(input, { error: plainMessage });
  if (result.success) return { value: result.data, issues: [] };
  const issues = result.error.issues.map(({ path, message }) => ({
    path: path.filter((key) => typeof key !== 'symbol'),
    message,
  }));
  return { issues };
}

function member(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

/** For example `parts[2].width (part "side"): must be greater than zero`. */
function describeIssue({ path, message }: FieldIssue, input: unknown): string {
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  const partName = path[0] === 'parts' ? member(member(member(input, 'parts'), path[1]), 'name') : undefined;
  const owner = typeof partName === 'string' ? ` (part ${preview(partName)})` : '';
  return field ? `${field.slice(1)}${owner}: ${message}` : `the top level ${message}`;
}

export function issuesError(issues: readonly FieldIssue[], input: unknown): InputError {
  const lines = issues.slice(0, MAX_ISSUES_SHOWN).map((issue) => describeIssue(issue, input));
  if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
  return new InputError(lines.join('\n'));
}

/** Checked before the fields, whose complaints about a later format would only mislead. */
export function refuseNewerFormat(input: unknown, known: string): void {
  const format = member(input, 'format');
  const [family, version] = known.split('/');
  if (typeof format !== 'string' || !format.startsWith(`${family}/`)) return;
  if (Number(format.slice(family.length + 1)) > Number(version)) {
    throw new InputError(`format: "${format}" comes from a newer Inlay; this one reads "${known}"`);
  }
}

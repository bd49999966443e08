/**
 * - `input`: the file, the job or an argument is wrong; nothing was changed.
 * - `unconfirmed`: the layout is invalid; ask the user, then repeat the call with `confirmInvalid`.
 * - `conflict`: another window has changed what the call acts on; read it again. Nothing was changed.
 * - `storage`: the disk is full or read-only, or the data is damaged; nothing was changed.
 * - `engine`: the engine died; the next call starts a new one.
 * - `connection`: the host is gone.
 * - `internal`: a fault in Inlay.
 */
export type ErrorKind =
  'input' | 'unconfirmed' | 'conflict' | 'storage' | 'engine' | 'connection' | 'internal';

/** Every call fails with one of these. The message is fit to show as it is. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }

  toReply(): Reply<never> {
    return { error: { kind: this.kind, message: this.message } };
  }
}

/** How a result crosses a process boundary, where an error would lose its class. */
export type Reply<Value = unknown> =
  { readonly value: Value } | { readonly error: { readonly kind: ErrorKind; readonly message: string } };

export function unwrap<Value>(reply: Reply<Value>): Value {
  if ('error' in reply) throw new ApiError(reply.error.kind, reply.error.message);
  return reply.value;
}

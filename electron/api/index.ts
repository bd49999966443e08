/** All that the screen imports from its host. The operations are listed in operations.ts. */
export { Client, connect } from './client.ts';
export { ApiError, type ErrorKind } from './errors.ts';
export type { Events, Subject } from './events.ts';
export * from './files.ts';
export type * from './inventory.ts';
export type * from './library.ts';
export * from './menu.ts';
export type { AppInfo, ArgumentsOf, OperationName, ResultOf } from './operations.ts';
export * from './project.ts';

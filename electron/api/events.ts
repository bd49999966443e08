import type { Layout } from '../../engine/model/layout.ts';
import type { ChosenFile } from './files.ts';
import type { MenuCommand } from './menu.ts';
import type { TracePoint } from './project.ts';

/**
 * What windows share, as far as its changes are counted. `lists` is the names of projects and libraries, and
 * `modules` is every library at once.
 */
export type Subject =
  | `${'project' | 'runs' | 'library'}:${number}`
  | `setting:${string}`
  | 'inventory'
  | 'lists'
  | 'modules'
  | 'bin';

/** What a host tells the screen unasked. */
export interface Events {
  /** Another window or instance has changed these. Read them again, or the next act on them is refused. */
  changed: { readonly subjects: readonly Subject[] };
  /** Five times a second during `pack`; `fraction` is the share of the budget spent. */
  progress: { readonly projectId: number; readonly seconds: number; readonly fraction: number };
  /** A better layout during `pack`, verified and with its figures. It is not stored until the run ends. */
  layout: { readonly projectId: number; readonly layout: Layout; readonly point: TracePoint };
  menu: { readonly command: MenuCommand };
  /** The system asks Inlay to open files, as after a double click on a project file. Treat them as dropped. */
  open: { readonly files: readonly ChosenFile[] };
  /** The browser has lost its host, or found it again. */
  connection: { readonly connected: boolean };
}

export type HostEvent = { [Name in keyof Events]: { name: Name; detail: Events[Name] } }[keyof Events];

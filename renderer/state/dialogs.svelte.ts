import type { ChosenFile, ProjectKind } from '../../electron/api/index.ts';

export interface NameQuestion {
  readonly title: string;
  readonly action: string;
  readonly name: string;
  /** Of the field; "Name" by default. */
  readonly label?: string;
  /** Its failure shows at the field, and the dialog stays open. */
  readonly accept: (name: string) => Promise<unknown>;
}

export interface Confirmation {
  readonly title: string;
  readonly message: string;
  readonly action: string;
  readonly accept: () => Promise<unknown>;
}

export type Destination = 'new-project' | 'project' | 'library' | 'inventory' | 'stock';

export type OpenDialog =
  | { readonly type: 'new-project'; readonly kind?: ProjectKind }
  | { readonly type: 'import'; readonly files: readonly ChosenFile[]; readonly destination?: Destination }
  | { readonly type: 'export' }
  | { readonly type: 'print' }
  | { readonly type: 'shortcuts' }
  | ({ readonly type: 'name' } & NameQuestion)
  | ({ readonly type: 'confirm' } & Confirmation);

/** The dialogs that can be opened from anywhere; one shows at a time. */
class Dialogs {
  current: OpenDialog | undefined = $state.raw();

  open(dialog: OpenDialog): void {
    this.current = dialog;
  }

  readonly close = (): void => {
    this.current = undefined;
  };
}

export const dialogs = new Dialogs();

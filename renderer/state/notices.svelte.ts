export interface Notice {
  readonly tone: 'plain' | 'error';
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const MAX_SHOWN = 3;
const SHOWN_MS = 8000;

class Notices {
  shown: readonly Notice[] = $state.raw([]);

  /** News leaves by itself; an error stays until it is dismissed. */
  show(notice: Notice): void {
    const others = this.shown.filter(({ message }) => message !== notice.message);
    this.shown = [...others, notice].slice(-MAX_SHOWN);
    if (notice.tone === 'plain') setTimeout(() => this.dismiss(notice), SHOWN_MS);
  }

  tell(message: string, action?: Notice['action']): void {
    this.show({ tone: 'plain', message, action });
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The screen's last resort, so that no failed operation passes in silence. */
export function reportError(error: unknown): void {
  notices.show({ tone: 'error', message: messageOf(error) });
}

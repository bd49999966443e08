import { channelsOf } from '../../chip/module-colours.ts';

/** The page's design tokens, as a canvas can use them. */
export interface Theme {
  readonly dark: boolean;
  readonly font: string;
  readonly backdrop: string;
  readonly panel: string;
  readonly sheet: string;
  readonly border: string;
  readonly line: string;
  readonly text: string;
  readonly muted: string;
  readonly accent: string;
  readonly onAccent: string;
  readonly danger: string;
  readonly success: string;
  readonly successSoft: string;
}

export function readTheme(element: Element): Theme {
  const style = getComputedStyle(element);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const dark = style.colorScheme === 'dark';
  return {
    dark,
    font: token('font'),
    backdrop: token('surface-sunken'),
    panel: token('surface-panel'),
    sheet: token('surface-raised'),
    border: token('border'),
    line: token('border-strong'),
    text: token('text'),
    muted: token('text-muted'),
    accent: token('accent'),
    onAccent: token('on-accent'),
    danger: token('danger'),
    success: token('success'),
    successSoft: token('success-soft'),
  };
}

/** Calls back when the page changes its theme; returns the way to stop. */
export function watchTheme(onchange: () => void): () => void {
  const observer = new MutationObserver(onchange);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

/** Moves a `#rrggbb` colour a share of the way to a grey level from 0 to 255. */
export function towardsGrey(colour: string, level: number, share: number): string {
  const channels = channelsOf(colour);
  return `rgb(${channels.map((channel) => Math.round(channel + (level - channel) * share)).join(' ')})`;
}

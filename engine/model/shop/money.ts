/** Thousands are grouped with a space, which no reader mistakes for a decimal mark. */
export function formatAmount(value: number, places: number = 0): string {
  return value
    .toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places })
    .replaceAll(',', '\u202f');
}

/** Two for most currencies; none for yen, three for dinars. */
export function currencyPlaces(currency: string = ''): number {
  if (!/^[a-z]{3}$/i.test(currency)) return 2;
  return (
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2
  );
}

/** Halves go up, as on a till, although a double holds 1.005 as a little less. */
export function roundTo(value: number, places: number): number {
  return Math.round(Number((value * 10 ** places).toPrecision(15))) / 10 ** places;
}

export function formatMoney(value: number, currency: string = ''): string {
  const places = currencyPlaces(currency);
  return `${formatAmount(roundTo(value, places), places)} ${currency}`.trimEnd();
}

/** A price for one keeps up to four places, so that the reader can multiply it out. */
export function formatPrice(value: number, currency?: string): string {
  let places = currencyPlaces(currency);
  while (places < 4 && roundTo(value, places) !== roundTo(value, 4)) places++;
  return formatAmount(value, places);
}

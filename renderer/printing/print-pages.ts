import type { PagePicture } from '../../engine/model/shop/paperwork.ts';

/** As an image a page can run no script and load nothing, and it still prints as lines and type. */
export function addressOf({ svg }: PagePicture): string {
  return URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
}

function printStyle({ width, height }: PagePicture): string {
  // A page that is a rounding error too high would spill onto a blank one.
  return `
    .printed-pages { display: none; }
    @page { size: ${width}pt ${height}pt; margin: 0; }
    @media print {
      html, body { display: block !important; height: auto !important; overflow: visible !important; background: none !important; color-scheme: light !important; }
      body > :not(.printed-pages) { display: none !important; }
      .printed-pages { display: block; }
      .printed-pages div { height: ${height - 1}pt; overflow: hidden; break-inside: avoid; }
      .printed-pages div + div { break-before: page; }
      .printed-pages img { display: block; width: ${width}pt; height: ${height}pt; }
    }`;
}

let clearLast: (() => void) | undefined;

/** Opens the system's print dialog for pages of one size. They stay in the document, unseen, until it has them. */
export async function printPages(pages: readonly PagePicture[]): Promise<void> {
  clearLast?.();
  const holder = Object.assign(document.createElement('div'), { className: 'printed-pages' });
  holder.append(Object.assign(document.createElement('style'), { textContent: printStyle(pages[0]) }));
  const images = pages.map((page) => Object.assign(new Image(), { src: addressOf(page), alt: '' }));
  for (const image of images) holder.appendChild(document.createElement('div')).append(image);
  clearLast = () => {
    holder.remove();
    for (const { src } of images) URL.revokeObjectURL(src);
  };
  await Promise.all(
    images.map(
      (image) =>
        new Promise((resolve, reject) => {
          image.onload = resolve;
          image.onerror = () =>
            reject(new Error('A page could not be drawn. Export the PDF, and print that.'));
        }),
    ),
  );
  document.body.append(holder);
  window.addEventListener('afterprint', clearLast, { once: true });
  window.print();
}

import { spawnSync } from 'node:child_process';
import jsQR from 'jsqr';

export const hasPoppler = spawnSync('pdftoppm', ['-v']).status === 0;

const poppler = (command, flags, input) => spawnSync(command, flags, { input, maxBuffer: 2 ** 28 }).stdout;

export function textPages(pdf) {
  return poppler('pdftotext', ['-layout', '-', '-'], pdf).toString().split('\f').slice(0, -1);
}

/** In millimetres, to a tenth. */
export function pageSize(pdf) {
  const [, width, height] = /Page size: +([\d.]+) x ([\d.]+)/.exec(poppler('pdfinfo', ['-'], pdf).toString());
  return [width, height].map((points) => Math.round((points / 72) * 254) / 10);
}

/**
 * Prints a page in black and white at the 203 dpi of a thermal printer. The function that it returns scans one label,
 * given by its corner and size in millimetres.
 */
export function scanner(pdf, page = 1) {
  const dpi = 203;
  const picture = poppler('pdftoppm', ['-gray', '-r', `${dpi}`, '-f', `${page}`, '-l', `${page}`, '-'], pdf);
  const [header, pageWidth] = /^P5\s(\d+) \d+\s255\s/.exec(picture.subarray(0, 40).toString('latin1'));
  return (...frame) => {
    const [left, top, width, height] = frame.map((mm) => Math.floor((mm / 25.4) * dpi));
    const pixels = new Uint8ClampedArray(4 * width * height);
    for (let at = 0; at < width * height; at++) {
      const grey = picture[header.length + (top + Math.floor(at / width)) * pageWidth + left + (at % width)];
      pixels.fill(grey < 128 ? 0 : 255, 4 * at, 4 * at + 4);
    }
    return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data;
  };
}

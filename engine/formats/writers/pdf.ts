import type { Writer } from '../files.ts';
import { composeDocuments } from '../pdf/documents.ts';
import { toPdf } from '../pdf/to-pdf.ts';

export const write: Writer = (source) => {
  const { paper, title } = composeDocuments(source);
  return toPdf(paper, title);
};

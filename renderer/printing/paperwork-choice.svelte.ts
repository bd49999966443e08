import { labelStockOf } from '../../engine/model/shop/label-stock.ts';
import { defaultLabels, type DocumentName, type Paperwork } from '../../engine/model/shop/paperwork.ts';
import { preferences } from '../state/preferences.svelte.ts';

export const DOCUMENT_TITLES: Record<DocumentName, string> = {
  plan: 'Cutting plan',
  buying: 'Buying list',
  quote: 'Quote',
  labels: 'Labels',
};

/** What a dialog is about to print or export. The paper and the labels are remembered from one time to the next. */
export class PaperworkChoice {
  documents: DocumentName[] = $state.raw([]);
  /** Counted from 1. */
  firstLabel = $state(1);

  constructor(documents: DocumentName[]) {
    this.documents = documents;
  }

  get labels(): string {
    return preferences.values.labels ?? defaultLabels(preferences.values.paper);
  }

  get labelsOnSheet(): number {
    const { columns, rows } = labelStockOf(this.labels);
    return columns * rows;
  }

  get order(): Paperwork {
    const { documents, labels } = this;
    const skipLabels = this.firstLabel <= this.labelsOnSheet ? this.firstLabel - 1 : 0;
    return {
      paper: preferences.values.paper,
      documents,
      ...(documents.includes('labels') && { labels, skipLabels }),
    };
  }
}

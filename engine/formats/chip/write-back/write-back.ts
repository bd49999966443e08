import type { Layout } from '../../../model/layout.ts';
import { designOf } from '../design.ts';
import { editComponents } from './components.ts';
import { editDie } from './die.ts';
import { DefEditor } from './editor.ts';
import { editBlockages, editPins, editRegions } from './features.ts';
import type { SourceDef } from './source-def.ts';

/** The source DEF with what the job and the layout change of its floorplan. The netlist stays as it was. */
export function writeBack(source: SourceDef, layout: Layout): Uint8Array {
  const design = designOf(source.job, layout, source.scale);
  const editor = new DefEditor(source.def);
  editComponents(source, design, editor, editRegions(source, design, editor));
  editDie(source, design, editor);
  editPins(source, design, editor);
  editBlockages(source, design, editor);
  return editor.finish();
}

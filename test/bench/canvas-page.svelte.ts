// Runs in the browser for canvas.ts: the real components, with just enough around them to hold their values.
import { flushSync, mount } from 'svelte';
import LayoutCanvas from '../../renderer/canvas/LayoutCanvas.svelte';
import PartsTable from '../../renderer/table/PartsTable.svelte';
import '../../renderer/theme.css';

class Values {
  job = $state.raw();
  layout = $state.raw();
  selection = $state.raw();
  kind = 'general';
  onselect = (selection) => (this.selection = selection);
  onedit = ({ job, layout }) => Object.assign(this, { job, layout });
}

const afterPainting = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

Object.assign(window, {
  async show(component, job, layout) {
    const values = Object.assign(new Values(), { job, layout });
    mount(component === 'table' ? PartsTable : LayoutCanvas, { target: document.body, props: values });
    await afterPainting();
    await afterPainting();
  },

  /**
   * Times each event from before the page's handlers until its changes are made. Reading a pixel back makes the
   * browser finish the drawing that it would otherwise put off; reading a size does the same for layout.
   */
  timeEvents(type) {
    const times = [];
    let start;
    const stopping = new AbortController();
    const finish = () => {
      flushSync();
      document.querySelector('canvas')?.getContext('2d').getImageData(0, 0, 1, 1);
      void document.body.offsetHeight;
      times.push(performance.now() - start);
    };
    const begin = () => {
      start = performance.now();
      // Added this late, it follows the handlers on the body even when they stop the event there.
      document.body.addEventListener(type, finish, { once: true });
    };
    addEventListener(type, begin, { capture: true, signal: stopping.signal });
    return () => (stopping.abort(), times);
  },
});

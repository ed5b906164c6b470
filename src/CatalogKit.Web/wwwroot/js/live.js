import { fill, h } from './dom.js';
import { failure } from './controls.js';

const typingPauseMs = 120;

/**
 * A region that shows the answer to the latest question only. An older answer that comes late is dropped,
 * and a failure replaces the answer before it, so nothing on screen belongs to other input.
 */
export function liveRegion(answer) {
  const node = h('div.stack');
  let running;
  let timer;

  function drop() {
    clearTimeout(timer);
    running?.abort();
    node.ariaBusy = 'true';
  }

  async function refresh() {
    drop();
    const { signal } = running = new AbortController();
    const content = await answer(signal).catch(failure);
    if (signal.aborted) return;
    fill(node, content);
    node.ariaBusy = 'false';
  }

  function refreshSoon() {
    drop();
    timer = setTimeout(refresh, typingPauseMs);
  }

  return { node, refresh, refreshSoon };
}

import { h } from '../dom.js';
import { drawBlock } from './block.js';
import { drawNut } from './nut.js';
import { drawSupport } from './support.js';

/** A dimensioned sketch of what a row gives; nothing for a row that gives too little, or for a rail or a shaft. */
export function sketchOf(part) {
  const draw = 'bodyDiameterMm' in part ? drawNut : 'railWidthMm' in part ? drawBlock : 'boreMm' in part ? drawSupport : null;
  const drawing = draw?.(part);
  return drawing?.sheets.some(Boolean) && h('figure.sketch', null,
    h('div.sheets', null, drawing.sheets),
    h('figcaption', null, ['To scale, in mm.', ...drawing.remarks].filter(Boolean).join(' ')));
}

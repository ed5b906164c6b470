import { flangeFace, holesNote } from './face.js';
import { known, Sheet } from './sheet.js';

function flangedView(scale, unit) {
  const sheet = flangeFace(scale, unit, { hub: unit.pilotDiameterMm, bore: unit.boreMm, acrossFlats: unit.widthMm });
  for (const diameter of [unit.boreMm, unit.pilotDiameterMm, unit.flangeDiameterMm].filter(figure => known(figure))) {
    sheet.measure('left', -diameter / 2, diameter / 2, 0, `Ø${diameter}`);
  }
  if (known(unit.boltHoleMm)) sheet.note(holesNote(unit));
  return sheet.finish('Front view');
}

function footView(scale, unit) {
  const { widthMm: width, heightMm: height, centreHeightMm: centre, boreMm: bore, boltSpacingMm: spacing, boltHoleMm: hole } = unit;
  const left = -(unit.centreOffsetMm ?? width / 2);
  const sheet = new Sheet(scale);
  sheet.rect('steel', left, -height, width, height);
  sheet.circle('hole', 0, -centre, bore);
  sheet.line('centre', -bore, -centre, bore, -centre);
  sheet.line('centre', 0, -centre - bore, 0, -centre + bore);
  for (const x of known(spacing) ? [-spacing / 2, spacing / 2] : []) sheet.line('centre', x, -height, x, 0);

  sheet.measure('top', -bore / 2, bore / 2, -centre, `Ø${bore}`);
  sheet.measure('left', -centre, 0, [-bore, left], `${centre}`);
  sheet.measure('left', -height, 0, left, `${height}`);
  if (known(spacing)) sheet.measure('bottom', -spacing / 2, spacing / 2, 0, `${spacing}`);
  sheet.measure('bottom', left, left + width, 0, `${width}`);
  if (known(hole)) sheet.note(holesNote(unit));
  return sheet.finish('Front view');
}

function sideView(scale, unit, height, axisFromTop) {
  const sheet = new Sheet(scale);
  sheet.rect('light hidden', 0, -axisFromTop, unit.lengthMm, height);
  sheet.rect('hidden', 0, -unit.boreMm / 2, unit.lengthMm, unit.boreMm);
  sheet.line('centre', -8 / scale, 0, unit.lengthMm + 8 / scale, 0);
  sheet.measure('bottom', 0, unit.lengthMm, height - axisFromTop, `${unit.lengthMm}`);
  return sheet.finish('Side view');
}

export function drawSupport(unit) {
  const isFlanged = known(unit.flangeDiameterMm);
  if (!isFlanged && !known(unit.widthMm, unit.heightMm, unit.centreHeightMm)) return null;
  const height = isFlanged ? unit.flangeDiameterMm : unit.heightMm;
  const scale = Math.min(164 / height, 200 / (unit.widthMm ?? 1));
  return {
    sheets: [
      isFlanged ? flangedView(scale, unit) : footView(scale, unit),
      known(unit.lengthMm) && sideView(scale, unit, height, isFlanged ? height / 2 : height - unit.centreHeightMm),
    ],
    remarks: ['The housing is an outline, without its steps.', isFlanged && 'The number and angles of holes and flats are not drawn.'],
  };
}

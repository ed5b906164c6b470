import { known, Sheet } from './sheet.js';

export function holesNote({ boltHoleMm: hole, counterboreDiameterMm: bore, counterboreDepthMm: depth }) {
  return `Bolt holes Ø${hole}${known(bore, depth) ? `, counterbore Ø${bore} × ${depth}` : ''}`;
}

/** A flange from the front. The tables give the bolt circle, but not how many holes lie on it, or where. */
export function flangeFace(scale, row, { hub, bore, acrossFlats, flatFromCentre }) {
  const { flangeDiameterMm: flange, boltCircleMm: bolts } = row;
  const sheet = new Sheet(scale);
  const radius = Math.max(flange ?? 0, bolts ?? 0, hub ?? 0, bore) / 2;
  const halfChord = distance => Math.sqrt(Math.max(0, radius ** 2 - distance ** 2));
  const hasFlats = known(flange, acrossFlats) && acrossFlats < flange;
  const hasOneFlat = !hasFlats && known(flange, flatFromCentre) && 2 * flatFromCentre < flange;
  const flats = hasFlats ? [-acrossFlats / 2, acrossFlats / 2] : hasOneFlat ? [flatFromCentre] : [];

  if (known(flange)) sheet.circle('steel', 0, 0, flange);
  if (known(hub)) sheet.circle('steel', 0, 0, hub);
  sheet.circle('hole', 0, 0, bore);
  if (known(bolts)) sheet.circle('centre', 0, 0, bolts);
  for (const x of flats) sheet.line('hidden', x, -halfChord(x), x, halfChord(x));
  sheet.line('centre', -radius * 1.05, 0, radius * 1.05, 0);
  sheet.line('centre', 0, -radius * 1.05, 0, radius * 1.05);

  if (hasFlats) sheet.measure('top', ...flats, -halfChord(flats[0]), `${acrossFlats} across flats`);
  if (hasOneFlat) sheet.measure('top', 0, flatFromCentre, [-radius, -halfChord(flatFromCentre)], `${flatFromCentre} to flat`);
  if (known(bolts)) sheet.measure('right', -bolts / 2, bolts / 2, 0, `Ø${bolts}`);
  return sheet;
}

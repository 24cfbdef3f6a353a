import { encode } from 'uqr';
import { type Html, html } from '../../platform/pages/index.ts';

/** Scanners need four modules of white around the code. */
const QUIET_ZONE = 4;

/** Dark on white in either theme, because many wallets cannot read the inverse. Each run in a row is one stroke. */
export function qrCode(text: string, label: string): Html {
  const { size, data } = encode(text, { ecc: 'M', border: QUIET_ZONE });
  const strokes = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map((run) => `M${run.index} ${y}.5h${run[0].length}`),
  );
  return html`<svg class="qr" role="img" aria-label="${label}" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges"><path stroke="#10131c" d="${strokes.join('')}"/></svg>`;
}

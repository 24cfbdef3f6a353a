// A balance changes in steps, so it is drawn in steps. Floats place the points; every amount shown is the exact string.
import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { assetName, formatAmount, formatTime, inWords } from '../format.ts';

type Transaction = Schemas['Transaction'];

/** The last step runs on for this share of the width, so that the balance as it stands can be seen. */
const TAIL_PERCENT = 3;
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Round values, from the highest down, that span zero and all of `values`. */
function ticksFor(values: number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (high - low || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const top = Math.floor(high / step) + 1;
  return Array.from({ length: top - Math.floor(low / step) + 1 }, (_, index) => (top - index) * step);
}

/** `rows` are one asset's, oldest first, and there is at least one. */
export function Chart({ rows }: { rows: Transaction[] }): VNode {
  const [pointed, setPointed] = useState<number>();
  const [first, last] = [rows[0], rows.at(-1)] as [Transaction, Transaction];
  const [startMs, endMs] = [Date.parse(first.created_at), Date.parse(last.created_at)];
  const ticks = ticksFor(rows.map((row) => Number(row.balance_after)));
  const [top = 1, bottom = 0] = [ticks[0], ticks.at(-1)];
  const heightOf = (value: number): number => ((top - value) / (top - bottom)) * 100;
  const points = rows.map((row) => ({
    row,
    x: ((Date.parse(row.created_at) - startMs) / (endMs - startMs || 1)) * (100 - TAIL_PERCENT),
    y: heightOf(Number(row.balance_after)),
  }));
  const line = `${points.map(({ x, y }, index) => (index ? `H${x}V${y}` : `M0 ${y}`)).join('')}H100`;
  const shown = pointed === undefined ? undefined : points.findLast(({ x }) => x <= pointed);

  function point({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    setPointed(((clientX - left) / width) * 100);
  }

  const summary = `${assetName(first)} went from ${formatAmount(first.balance_after)} on ${formatTime(startMs)} to ${formatAmount(last.balance_after)} on ${formatTime(endMs)}`;
  return (
    <div class="chart" role="img" aria-label={summary}>
      <div class="plot" onPointerMove={point} onPointerDown={point} onPointerLeave={() => setPointed(undefined)}>
        {ticks.map((tick) => (
          <div key={tick} class="tick" style={{ top: `${heightOf(tick)}%` }}>
            <span>{compact.format(tick)}</span>
          </div>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <linearGradient id="fade" x2="0" y2="1">
            <stop stop-opacity="0.22" />
            <stop offset="1" stop-opacity="0.01" />
          </linearGradient>
          <path fill="url(#fade)" d={`${line}V${heightOf(0)}H0z`} />
          <path class="line" d={line} />
        </svg>
        {shown && (
          <div class={shown.x > 50 ? 'marker leftward' : 'marker'} style={{ left: `${shown.x}%`, top: `${shown.y}%` }}>
            <p>
              <strong>{`${formatAmount(shown.row.balance_after)} ${shown.row.currency}`}</strong>
              {`${inWords(shown.row.type)}, ${formatTime(shown.row.created_at)}`}
            </p>
          </div>
        )}
      </div>
      <div class="axis">
        <span>{formatTime(startMs)}</span>
        {endMs > startMs && <span>{formatTime(endMs)}</span>}
      </div>
    </div>
  );
}

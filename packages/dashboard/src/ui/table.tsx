import type { ComponentChildren, VNode } from 'preact';
import type { Rows } from '../loading.ts';
import { Await } from './states.tsx';

export interface Column<Row> {
  title: string;
  cell(row: Row): ComponentChildren;
  /** `end` aligns it right, and `wide` drops it on a narrow screen. */
  class?: 'end' | 'wide' | 'end wide';
}

interface TableProps<Row> {
  rows: Rows<Row>;
  columns: Column<Row>[];
  empty: VNode;
  /** Makes the first cell of each row a button, which covers the row. */
  onOpen?(row: Row): void;
}

export function More({ rows }: { rows: Rows<unknown> }): VNode | null {
  if (!rows.more || rows.error) return null;
  return (
    <button type="button" class="more" disabled={rows.isBusy} onClick={rows.more}>
      {rows.isBusy ? 'Loading…' : 'Show older'}
    </button>
  );
}

export function Table<Row extends { id: string }>({ rows, columns, empty, onOpen }: TableProps<Row>): VNode {
  const line = (row: Row): VNode => (
    <tr key={row.id}>
      {columns.map((column, index) => (
        <td key={column.title} class={column.class}>
          {index === 0 && onOpen ? (
            <button type="button" class="opener" onClick={() => onOpen(row)}>
              {column.cell(row)}
            </button>
          ) : (
            column.cell(row)
          )}
        </td>
      ))}
    </tr>
  );
  const table = (all: Row[]): VNode => (
    <table aria-busy={rows.isBusy}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.title} scope="col" class={column.class}>
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{all.map(line)}</tbody>
    </table>
  );
  return (
    <>
      <Await loaded={rows}>{(all) => (all.length ? table(all) : empty)}</Await>
      <More rows={rows} />
    </>
  );
}

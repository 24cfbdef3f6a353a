import type { ComponentChildren, VNode } from 'preact';
import type { Rows } from '../loading.ts';
import { Await } from './states.tsx';
import { More } from './table.tsx';

interface RelatedProps<Row> {
  title: string;
  rows: Rows<Row>;
  none: string;
  children(row: Row): ComponentChildren;
}

/** What belongs to an object, such as its refunds. */
export function Related<Row extends { id: string }>({ title, rows, none, children }: RelatedProps<Row>): VNode {
  return (
    <section>
      <h3>{title}</h3>
      <Await loaded={rows}>
        {(all) =>
          all.length ? (
            <ul class="entries">
              {all.map((row) => (
                <li key={row.id}>{children(row)}</li>
              ))}
            </ul>
          ) : (
            <p class="muted">{none}</p>
          )
        }
      </Await>
      <More rows={rows} />
    </section>
  );
}

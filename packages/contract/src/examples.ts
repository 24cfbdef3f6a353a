// The shape of the reply examples, which are recorded from a real gateway into `openapi/examples.json`.

export type Row = Record<string, unknown>;

/** The `data` of a reply. A paged list has all of its rows here, newest first. */
export type Data = Row | Row[];

export interface OperationExamples {
  /** The id in the path of the example request. */
  id?: string;
  /** The fields of the request example that only the recording can know, such as an id. */
  request?: Row;
  data: Data;
  /** Replies in other statuses. */
  others?: Row[];
  /** The reply for each id in the path. */
  byId?: Record<string, Data>;
  /** The list whose rows are the replies for the remaining ids. */
  rowsOf?: string;
}

/** By operation id. */
export type Examples = Record<string, OperationExamples>;

/** Every reply that is known for an operation, starting with its main example. */
export function objectsOf(examples: Examples, operationId: string): Data[] {
  const { data, others = [], byId = {}, rowsOf = '' } = examples[operationId] as OperationExamples;
  return [data, ...others, ...Object.values(byId), ...[examples[rowsOf]?.data ?? []].flat()];
}

/** The first of these objects in each status. */
export function byStatus(objects: Data[]): Map<string, Row> {
  const first = new Map<string, Row>();
  for (const row of objects.flat())
    if (typeof row.status === 'string' && !first.has(row.status)) first.set(row.status, row);
  return first;
}

/** The envelope of a reply that is not a page. */
export const envelopeOf = (data: Data): Row => ({
  success: true,
  message: 'OK',
  data,
  ...(Array.isArray(data) && { data_count: data.length }),
});

export interface Paging {
  cursor?: number | undefined;
  limit: number;
  order?: string | undefined;
}

/** The envelope of one page of `kept`, which are some of `rows`. A row without a `sequence` is found by its place. */
export function pageOf(rows: Row[], kept: Row[], { cursor, limit, order }: Paging): Row {
  const positionOf = (row: Row): number => Number(row.sequence ?? rows.length - rows.indexOf(row));
  const isAhead = (row: Row): boolean =>
    cursor === undefined || (order === 'asc' ? positionOf(row) > cursor : positionOf(row) < cursor);
  const ahead = (order === 'asc' ? kept.toReversed() : kept).filter(isAhead);
  const data = ahead.slice(0, limit);
  const has_more = ahead.length > limit;
  return { ...envelopeOf(data), next_cursor: has_more ? positionOf(data.at(-1) as Row) : null, has_more };
}

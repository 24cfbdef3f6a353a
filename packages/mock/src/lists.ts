import type { Row } from '@tillgate/contract/examples';

/** The query parameters of a list that are not filters. */
export const PAGING = ['cursor', 'limit', 'order'];

type Filter = (row: Row, value: string) => boolean;

const inAnyCase =
  (field: string): Filter =>
  (row, value) =>
    String(row[field]).toLowerCase() === value.toLowerCase();

/** The filters that do more than compare a field of the same name with their value. */
const FILTERS: Record<string, Filter> = {
  currency: inAnyCase('currency'),
  network: inAnyCase('network'),
  email: inAnyCase('email'),
  customer_email: inAnyCase('customer_email'),
  tx_hash: inAnyCase('tx_hash'),
  created_after: (row, time) => Date.parse(String(row.created_at)) >= Date.parse(time),
  created_before: (row, time) => Date.parse(String(row.created_at)) < Date.parse(time),
};

export function filterRows(rows: Row[], query: Row): Row[] {
  const filters = Object.entries(query).filter(([name, value]) => value !== undefined && !PAGING.includes(name));
  return rows.filter((row) =>
    filters.every(([name, value]) => FILTERS[name]?.(row, String(value)) ?? String(row[name]) === String(value)),
  );
}

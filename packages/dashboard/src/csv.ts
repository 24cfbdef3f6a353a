export type Cell = string | number | null;

const NUMBER = /^-?\d+(\.\d+)?$/;
// Spreadsheets skip leading space, and some read the full-width forms of these signs as the plain ones.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function field(cell: Cell): string {
  const text = String(cell ?? '');
  if (text === '' || NUMBER.test(text)) return text;
  // Always quoted, so that a spreadsheet which splits on semicolons finds no new cell inside.
  return `"${FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** RFC 4180, with the byte-order mark by which Excel knows UTF-8. No cell is run as a formula, and numbers stay numbers. */
export const toCsv = (rows: Cell[][]): string =>
  `\ufeff${rows.map((row) => `${row.map(field).join(',')}\r\n`).join('')}`;

export function download(name: string, csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

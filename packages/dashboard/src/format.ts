// Amounts stay decimal strings from the wire to the screen: a float would round them.

export interface Asset {
  currency: string;
  network: string | null;
}

/** Grouped, with at least two decimals and never fewer than it has. */
export function formatAmount(amount: string): string {
  const [whole = '', fraction = ''] = amount.split('.');
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−')}.${fraction.padEnd(2, '0')}`;
}

export const dollarsOf = (cents: number): string => String(cents).padStart(3, '0').replace(/\d\d$/, '.$&');

export function centsOf(dollars: string): number {
  const [, whole, fraction = ''] = /^(\d{1,12})(?:\.(\d{1,2}))?$/.exec(dollars.trim()) ?? [];
  if (!whole) throw new Error('Give the amount in dollars, such as 12.50, with no comma and at most two decimals.');
  return Number(whole + fraction.padEnd(2, '0'));
}

/** `from` less `amount`, exactly, and zero if that would be negative. */
export function subtract(from: string, amount: string): string {
  const places = Math.max(1, ...[from, amount].map((each) => each.split('.')[1]?.length ?? 0));
  const unitsOf = (text: string): bigint => {
    const [whole = '', fraction = ''] = text.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  };
  const left = unitsOf(from) - unitsOf(amount);
  const digits = String(left < 0n ? 0n : left).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, '');
}

export const assetName = ({ currency, network }: Asset): string => (network ? `${currency} on ${network}` : currency);

/** `partially_refunded` reads "Partially refunded", so a value that a later gateway adds reads well too. */
export const inWords = (name: string): string =>
  name
    .replaceAll('_', ' ')
    .replace(/\bach\b/, 'ACH')
    .replace(/^./, (letter) => letter.toUpperCase());

export function formatTime(time: string | number): string {
  const date = new Date(time);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric';
  return date.toLocaleString(undefined, { year, month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });
}

export const shortened = (id: string): string => (id.length > 20 ? `${id.slice(0, 9)}…${id.slice(-6)}` : id);

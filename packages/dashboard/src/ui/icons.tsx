import type { VNode } from 'preact';

const PATHS = {
  overview: 'M4 4h6v8H4zM14 4h6v4h-6zM14 12h6v8h-6zM4 16h6v4H4z',
  transactions: 'M4 8h15l-4-4M20 16H5l4 4',
  invoices: 'M6 3h12v18l-3-2-3 2-3-2-3 2zM9.5 8h5M9.5 12h5',
  payments: 'M3 6h18v12H3zM3 10h18M7 14.5h3',
  webhooks: 'M21 3 3 10.5l7.5 3 3 7.5zM21 3 10.5 13.5',
  keys: 'M12 16a4 4 0 1 1-8 0 4 4 0 0 1 8 0zM11 13l9-9M16 8l3 3',
  sandbox: 'M9 3h6M10 3v6l-5.5 11h15L14 9V3M7 15h10',
  docs: 'M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1zM12 6v14',
  leave: 'M10 4H5v16h5M10 12h10l-4-4M20 12l-4 4',
  refresh: 'M19.5 14a7.8 7.8 0 1 1-1.2-6.5M19.5 3.5v5h-5',
  download: 'M12 4v11l-4-4M12 15l4-4M5 20h14',
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6 6 18',
  copy: 'M9 9h11v11H9zM15 5V4H4v11h1',
  done: 'M5 13l4 4L19 7',
  alert: 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0zM12 7.5v5.5M12 16.4v.1',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Brand(): VNode {
  return (
    <span class="brand">
      <svg viewBox="0 0 28 28" aria-hidden="true">
        <rect width="28" height="28" rx="8" />
        <path d="M7 9.5h14M10.5 9.5V20M17.5 9.5V20M8.5 13.5h11" />
      </svg>
      <span>Tillgate</span>
    </span>
  );
}

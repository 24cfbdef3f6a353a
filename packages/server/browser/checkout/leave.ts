const LEAVE_AFTER_MS = 3000;

/** Follows the link back to the shop, if the page has one. */
export function returnToShop(): void {
  const link = document.querySelector<HTMLAnchorElement>('#return');
  if (!link) return;
  link.after(Object.assign(document.createElement('p'), { className: 'hint', textContent: 'Taking you back…' }));
  setTimeout(() => link.isConnected && location.replace(link.href), LEAVE_AFTER_MS);
}

// Keeps an invoice's page current. It polls for the progress, and when that changes it swaps in the server's new panel.
import type { Schemas } from '@tillgate/contract';
import { copyFrom } from './copy.ts';
import { startCountdown } from './countdown.ts';
import { returnToShop } from './leave.ts';

type Progress = Schemas['InvoiceProgress'];

const POLL_MS = 1500;
/** A closed invoice can still change: late money pays it, and a reorganisation unpays it. */
const CLOSED_POLL_MS = 5000;
const TIMEOUT_MS = 10_000;

const stage = (): HTMLElement => document.getElementById('stage') as HTMLElement;
const shown = (): Progress => JSON.parse(String(stage().dataset.progress));
const withoutTime = (progress: Progress): string => JSON.stringify({ ...progress, seconds_left: 0 });
const token = location.pathname.split('/').pop();
const setSecondsLeft = startCountdown(shown().seconds_left);

const trouble = Object.assign(document.createElement('p'), { className: 'notice error offline' });
trouble.setAttribute('role', 'alert');
document.querySelector('main')?.after(trouble);

function announce(text: string): void {
  (document.getElementById('announcer') as HTMLElement).textContent = text;
}

/** Paths are relative, because a proxy may serve the gateway under a prefix. */
async function request(path: string, method = 'GET'): Promise<Response> {
  // Safari before 16 has no AbortSignal.timeout.
  const controller = new AbortController();
  setTimeout(() => controller.abort(), TIMEOUT_MS);
  const response = await fetch(path, { method, signal: controller.signal });
  if (!response.ok) throw new Error(`The gateway answered ${response.status}`);
  return response;
}

function leaveIfPaid(): void {
  if (stage().hasAttribute('data-may-leave')) returnToShop();
}

async function show(progress: Progress): Promise<void> {
  setSecondsLeft(progress.seconds_left);
  if (withoutTime(progress) === withoutTime(shown())) return;
  const page = new DOMParser().parseFromString(await (await request(`./${token}`)).text(), 'text/html');
  const focused = stage().contains(document.activeElement) ? document.activeElement : null;
  stage().replaceWith(page.getElementById('stage') as HTMLElement);
  document.title = page.title;
  setSecondsLeft(shown().seconds_left);
  if (focused) (document.getElementById(focused.id) ?? stage().querySelector('h2'))?.focus();
  announce([...stage().querySelectorAll('h2, .info, #confirmations')].map((part) => part.textContent).join('. '));
  leaveIfPaid();
}

let turn = Promise.resolve();

/** Requests take turns, so that an older answer never replaces a newer one. */
function update(path: string, method: string, failure: string): Promise<void> {
  turn = turn.then(async () => {
    try {
      await show((await (await request(path, method)).json()).data);
      trouble.textContent = '';
    } catch {
      if (trouble.textContent !== failure) trouble.textContent = failure;
    }
  });
  return turn;
}

async function poll(): Promise<void> {
  if (!document.hidden)
    await update(`./${token}/status`, 'GET', 'The connection is lost, so this page may be out of date. Trying again…');
  setTimeout(poll, stage().querySelector('#countdown, progress') ? POLL_MS : CLOSED_POLL_MS);
}

document.addEventListener('click', async ({ target }) => {
  const button = (target as Element).closest('button');
  if (button?.dataset.copy) announce(await copyFrom(button));
  if (button?.id !== 'pay' || button.hasAttribute('aria-disabled')) return;
  // A button that is really disabled would lose the keyboard's focus.
  button.setAttribute('aria-disabled', 'true');
  await update(`../sandbox/checkout/${token}/pay`, 'POST', 'The test payment failed. Try it again.');
  button.removeAttribute('aria-disabled');
});

leaveIfPaid();
setTimeout(poll, POLL_MS);

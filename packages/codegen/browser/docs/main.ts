import { all, element, one, recall, remember } from './page.ts';
import { enableSearch } from './search.ts';
import { enableRequestForm } from './try-request.ts';

/** An address such as `#/section/errors/not_found` names a link on the overview, and may go on to a part of its target. */
function followForwarding(): void {
  for (let id = location.hash.slice(1).toLowerCase(); id.startsWith('/'); id = id.slice(0, id.lastIndexOf('/'))) {
    const target = document.getElementById(id);
    if (target instanceof HTMLAnchorElement) location.replace(target.href);
    if (target) return;
  }
}

function showLanguage(language: string): void {
  remember('language', language);
  document.documentElement.dataset.shows = language;
  for (const tab of all('[data-language]')) tab.ariaPressed = String(tab.dataset.language === language);
}

function addCopyButton(block: HTMLElement): void {
  const button = element('button', { type: 'button', className: 'copy' }, 'Copy');
  button.onclick = async () => {
    await navigator.clipboard.writeText(block.textContent ?? '');
    button.textContent = 'Copied';
  };
  button.onblur = () => button.replaceChildren('Copy');
  const frame = element('div', { className: 'code' });
  block.replaceWith(frame);
  frame.append(block, button);
}

followForwarding();
addEventListener('hashchange', followForwarding);

showLanguage(recall('language') ?? 'curl');
for (const tab of all('[data-language]')) tab.onclick = () => showLanguage(String(tab.dataset.language));
// A page on plain HTTP has no clipboard.
if (navigator.clipboard) all('pre:not(.output)').forEach(addCopyButton);
all<HTMLFormElement>('form[data-request]').forEach(enableRequestForm);
enableSearch();

const pages = one('#site-pages');
pages.scrollTop = (all('li > [aria-current]', pages)[0]?.offsetTop ?? 0) - innerHeight / 2;
for (const link of all('a', pages)) link.addEventListener('click', () => pages.togglePopover(false));

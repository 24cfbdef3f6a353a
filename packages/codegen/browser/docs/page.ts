/** The site's root. This script is in its `assets` folder. */
export const siteRoot = new URL('..', (document.currentScript as HTMLScriptElement).src);

export const all = <E extends HTMLElement>(selector: string, parent: ParentNode = document): E[] => [
  ...parent.querySelectorAll<E>(selector),
];

/** For an element that the page's markup always has. */
export const one = <E extends HTMLElement>(selector: string, parent: ParentNode = document): E =>
  parent.querySelector(selector) as E;

/** Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** What the tab remembers from page to page. A browser that blocks storage throws, and then nothing is remembered. */
export function recall(name: string): string | undefined {
  try {
    return sessionStorage.getItem(`tillgate-docs ${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    sessionStorage.setItem(`tillgate-docs ${name}`, value);
  } catch {}
}

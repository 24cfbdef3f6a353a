import { posix } from 'node:path';

export type Site = Map<string, string | Uint8Array>;

export const isExternal = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/**
 * Each link on `pages` whose file or anchor the site lacks, and each thing that a page would load from elsewhere. Links
 * to other sites are not followed. `drawnLater` has each `path#anchor` that only a page's script makes.
 */
export function brokenLinks(site: Site, pages: string[], drawnLater: Set<string>): string[] {
  const anchors = new Map<string, Set<string>>();
  function hasAnchor(path: string, id: string): boolean {
    if (!anchors.has(path))
      anchors.set(
        path,
        new Set(Array.from(String(site.get(path)).matchAll(/ id="([^"]+)"/g), ([, each]) => each as string)),
      );
    // The reference takes `#/section/errors` to the element `section/errors`.
    return anchors.get(path)?.has(id.replace(/^\//, '')) ?? false;
  }

  function works(page: string, attribute: string, href: string): boolean {
    if (isExternal(href)) return attribute === 'href';
    const [file = '', anchor] = href.split('#').map(decodeURIComponent);
    const path = file ? posix.join(posix.dirname(page), file) : page;
    return (
      !file.startsWith('/') &&
      site.has(path) &&
      (!anchor || drawnLater.has(`${path}#${anchor}`) || hasAnchor(path, anchor))
    );
  }

  return pages.flatMap((page) =>
    [...String(site.get(page)).matchAll(/<\w+ (?:[^<>]* )?(href|src)="([^"]*)"/g)]
      .filter(([, attribute = '', href = '']) => !works(page, attribute, href))
      .map(([, , href]) => `${page}: ${href}`),
  );
}

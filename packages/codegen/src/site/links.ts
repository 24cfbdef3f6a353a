import { posix } from 'node:path';

export type Site = Map<string, string | Uint8Array>;

export const isExternal = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/**
 * Each link whose file or anchor the site lacks, and each thing that a page would load from elsewhere. Links to other
 * sites are not followed.
 */
export function brokenLinks(site: Site): string[] {
  const anchors = new Map<string, Set<string>>();
  function hasAnchor(path: string, id: string): boolean {
    if (!anchors.has(path))
      anchors.set(
        path,
        new Set(Array.from(String(site.get(path)).matchAll(/ id="([^"]+)"/g), ([, each]) => each as string)),
      );
    return anchors.get(path)?.has(id) ?? false;
  }

  function works(page: string, attribute: string, href: string): boolean {
    if (isExternal(href)) return attribute === 'href' || href.startsWith('data:');
    const [file = '', anchor] = href.split('#').map(decodeURIComponent);
    const path = file ? posix.join(posix.dirname(page), file) : page;
    return !file.startsWith('/') && site.has(path) && (!anchor || hasAnchor(path, anchor));
  }

  const pages = [...site.keys()].filter((path) => path.endsWith('.html'));
  return pages.flatMap((page) =>
    [...String(site.get(page)).matchAll(/<\w+ (?:[^<>]* )?(href|src)="([^"]*)"/g)]
      .filter(([, attribute = '', href = '']) => !works(page, attribute, href))
      .map(([, , href]) => `${page}: ${href}`),
  );
}

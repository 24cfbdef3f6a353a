import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The licence of each package whose code went into a bundle, from esbuild's account of its inputs. */
export function noticesFor(...metafiles) {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .map((input) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0])
    .filter(Boolean);
  return [...new Set(folders)]
    .map((folder) => {
      const read = (file) => readFileSync(join(resolve(folder), file), 'utf8');
      const { name, version, license } = JSON.parse(read('package.json'));
      const texts = readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
        .map((entry) => read(entry.name).trim());
      return [`# ${name} ${version} (${license})`, ...texts].join('\n\n');
    })
    .sort()
    .join('\n\n\n');
}

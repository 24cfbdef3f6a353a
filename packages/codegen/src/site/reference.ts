// The reference: Redoc over the standard bundle and its samples, as one page that needs no network.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundlePath } from '@tillgate/contract/bundles';
import { type Document, endpointsOf, type Operation } from '../document.ts';
import { inScratchFolder, redocly } from '../redocly/cli.ts';
import { samplesFor } from './samples.ts';

const ABOUT_SAMPLES = `
# Samples

The samples read the gateway's address from \`TILLGATE_URL\`, a key's secret from \`TILLGATE_API_KEY\`, the operator token
from \`TILLGATE_OPERATOR_TOKEN\`, and a path's \`{id}\` or \`{token}\` from \`ID\` or \`TOKEN\`.
`;

// Redoc hides a sample whose label is not among its languages, and by default TypeScript is not.
const OPTIONS = { codeSamples: { languages: ['curl', 'TypeScript', 'Payload'].map((lang) => ({ lang })) } };

// An error's code is one long word, which would run off a phone's screen.
const NARROW_SCREENS = '@media (max-width: 600px) { #redoc h2 { font-size: 20px; overflow-wrap: anywhere; } }';

// Redoc fetches its own logo from a CDN. Its credit stays, drawn as text.
const REDOC_LOGO = /https:\/\/cdn\.redoc\.ly\/redoc\/logo-mini[\w-]*\.svg/g;
const CREDIT = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 18" width="64" height="18"><text y="14" font-family="sans-serif" font-size="14" fill="#667085">Redoc</text></svg>',
)}`;

/** Where Redoc shows an operation, after the `#`. */
export const anchorOf = ({ tags, operationId }: Operation): string =>
  `/${tags[0]}/${operationId}`.toLowerCase().replaceAll(' ', '-');

/** `home` is the address of the guides, where the page is published beside them. */
export function referencePage(home?: string): string {
  const document: Document = JSON.parse(readFileSync(bundlePath('standard'), 'utf8'));
  for (const endpoint of endpointsOf(document))
    Object.assign(endpoint.operation, { 'x-codeSamples': samplesFor(document, endpoint) });
  const lead = home ? `[Back to the guides](${home})\n\n` : '';
  document.info.description =
    lead + document.info.description.replace(/^(?=# Error profiles)/m, () => `${ABOUT_SAMPLES}\n`);

  return inScratchFolder((folder) => {
    const [source, page] = [join(folder, 'openapi.json'), join(folder, 'reference.html')];
    const config = join(folder, 'redocly.yaml');
    writeFileSync(config, JSON.stringify({ telemetry: 'off', openapi: OPTIONS }));
    writeFileSync(source, JSON.stringify(document));
    redocly('build-docs', source, '--config', config, '--inlineBundle', '--title', 'Tillgate API', '--output', page);
    return readFileSync(page, 'utf8')
      .replace(REDOC_LOGO, CREDIT)
      .replace('</title>', `</title><link rel="icon" href="data:,"><style>${NARROW_SCREENS}</style>`);
  });
}

// How the reference is divided into pages, and in what order each page shows its operations.
import { audienceOf, type Document, type Endpoint, endpointsOf, type Operation } from '../document.ts';

export interface Section {
  /** The heading that it stands under in the navigation. */
  group: string;
  title: string;
  description: string;
  /** From the site's root. */
  path: string;
  endpoints: Endpoint[];
}

const GROUPS = { merchant: 'Merchant API', event: 'Webhook events', public: 'Public routes', operator: 'Operator API' };
const EVENTS_TAG = 'Events';

// The life of a resource, by the verb of each operation's id. The last pattern that matches gives the place.
const STAGES = [/^create/, /^get/, /^list/, /^update/, /^(?!create|get|list|update)/, /^(cancel|reject|revoke|delete)/];

export const slugOf = (name: string): string => name.toLowerCase().replace(/\W+/g, '-');

const kindOf = (operation: Operation): keyof typeof GROUPS =>
  operation.tags[0] === EVENTS_TAG ? 'event' : audienceOf(operation);

/** An event's summary is its type, such as `invoice.paid`, and the events of one subject share a page. */
function titleOf(operation: Operation): string {
  if (kindOf(operation) !== 'event') return String(operation.tags[0]);
  const subject = operation.summary.replace(/\..*/, '').replaceAll('_', ' ');
  return `${subject.replace(/^(ach\b|.)/, (start) => start.toUpperCase())} events`;
}

function pathOf(operation: Operation): string {
  const [kind, name] = [kindOf(operation), slugOf(titleOf(operation))];
  return `reference/${kind === 'merchant' || kind === 'event' || name === kind ? name : `${kind}-${name}`}.html`;
}

export const linkToOperation = (operation: Operation): string => `../${pathOf(operation)}#${operation.operationId}`;

const stageOf = ({ operation }: Endpoint): number => STAGES.findLastIndex((verb) => verb.test(operation.operationId));

/** `/v1/payments/{id}/cancel` acts on `/v1/payments`, but `/v1/payments/{id}/refunds` is a collection of its own. */
const resourceOf = ({ path, operation }: Endpoint): string =>
  /^(create|list)/.test(operation.operationId) ? path : path.replace(/\/\{.*/, '');

/** Resources that can be created come first, the one with the most operations leading. */
function inReadingOrder(endpoints: Endpoint[]): Endpoint[] {
  const sorted = endpoints.toSorted((a, b) => stageOf(a) - stageOf(b));
  const isCreated = ([first]: Endpoint[]): number => Number(first && stageOf(first) === 0);
  return [...new Set(sorted.map(resourceOf))]
    .map((resource) => sorted.filter((endpoint) => resourceOf(endpoint) === resource))
    .sort((a, b) => isCreated(b) - isCreated(a) || b.length - a.length)
    .flat();
}

export function sectionsOf(document: Document): Section[] {
  const events = Object.entries(document.webhooks ?? {}).map(([path, { post }]) => ({
    method: 'event',
    path,
    operation: post,
  }));
  const all = [...endpointsOf(document), ...events];
  return Object.entries(GROUPS).flatMap(([kind, group]) =>
    document.tags.flatMap(({ name, description = '' }) => {
      const tagged = all.filter(({ operation }) => kindOf(operation) === kind && operation.tags[0] === name);
      const titles = new Map(tagged.map(({ operation }) => [pathOf(operation), titleOf(operation)]));
      return Array.from(titles, ([path, title]) => {
        const endpoints = tagged.filter(({ operation }) => pathOf(operation) === path);
        return { group, title, description, path, endpoints: kind === 'event' ? endpoints : inReadingOrder(endpoints) };
      });
    }),
  );
}

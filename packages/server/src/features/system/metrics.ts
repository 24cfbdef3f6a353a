// Prometheus's text format, rendered from plain counters when it is asked for.

import { ALARMS } from '../../platform/runtime/alarms.ts';
import { withDeadline } from '../../platform/runtime/deadline.ts';
import type { Gauge, Meters } from '../../platform/runtime/meters.ts';
import type { Deps } from './deps.ts';

type Labels = Record<string, string>;

interface Family {
  name: string;
  type: 'counter' | 'gauge' | 'histogram';
  help: string;
  samples: { suffix?: string; labels?: Labels | undefined; value: number }[];
}

const BATCH_BOUNDS = [1, 2, 4, 8, 16, 32, 64, 128, 256];
const GAUGES_WITHIN_MS = 5000;

const escaped = (text: string): string => text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n');

function render({ name, type, help, samples }: Family): string {
  const lines = samples.map(({ suffix = '', labels = {}, value }) => {
    const pairs = Object.entries(labels).map(([label, text]) => `${label}="${escaped(text)}"`);
    return `tillgate_${name}${suffix}${pairs.length ? `{${pairs}}` : ''} ${value}\n`;
  });
  return `# HELP tillgate_${name} ${help}\n# TYPE tillgate_${name} ${type}\n${lines.join('')}`;
}

function requestFamilies({ requests }: Meters): Family[] {
  const tallies = [...requests].flatMap(([operation, byCode]) =>
    [...byCode].map(([code, tally]) => ({ labels: { operation, code }, ...tally })),
  );
  return [
    {
      name: 'requests_total',
      type: 'counter',
      help: 'Requests answered, by operation and by standard error code or OK',
      samples: tallies.map(({ labels, count }) => ({ labels, value: count })),
    },
    {
      name: 'request_seconds_total',
      type: 'counter',
      help: 'The time that those requests took together',
      samples: tallies.map(({ labels, totalMs }) => ({ labels, value: totalMs / 1000 })),
    },
  ];
}

function batchFamily({ commitsBySize }: Meters): Family {
  const upTo = (bound: number): number => commitsBySize.reduce((sum, n, size) => (size <= bound ? sum + n : sum), 0);
  const all = upTo(Number.POSITIVE_INFINITY);
  return {
    name: 'commit_batch_size',
    type: 'histogram',
    help: 'How many writes shared each commit',
    samples: [
      ...BATCH_BOUNDS.map((bound) => ({ suffix: '_bucket', labels: { le: String(bound) }, value: upTo(bound) })),
      { suffix: '_bucket', labels: { le: '+Inf' }, value: all },
      { suffix: '_sum', value: commitsBySize.reduce((sum, n, size) => sum + n * size, 0) },
      { suffix: '_count', value: all },
    ],
  };
}

const queueFamily = ({ queuedMs }: Meters): Family => ({
  name: 'queued_seconds_total',
  type: 'counter',
  help: 'The time that writes have waited for their commit to begin',
  samples: [{ value: queuedMs / 1000 }],
});

const alarmFamily = ({ alarms }: Meters): Family => ({
  name: 'alarms_total',
  type: 'counter',
  help: 'Alarms that this process raised',
  samples: ALARMS.map((alarm) => ({ labels: { alarm }, value: alarms.get(alarm) ?? 0 })),
});

/** A feature whose gauges fail or hang is left out and counted, since a scrape matters most when something is wrong. */
async function gaugeFamilies(deps: Deps): Promise<Family[]> {
  const readings = await Promise.allSettled(
    deps
      .features()
      .map(async ({ gauges }) =>
        gauges ? withDeadline(gauges(), GAUGES_WITHIN_MS, () => new Error('It took too long')) : [],
      ),
  );
  const failures = readings.filter((reading) => reading.status === 'rejected');
  for (const { reason } of failures) deps.log.warn({ err: reason }, 'some gauges could not be read');
  const gauges: Gauge[] = [
    { name: 'queued_writes', help: 'Writes that wait for the next commit', value: deps.meters.queuedWrites },
    { name: 'resident_memory_bytes', help: "This process's memory", value: process.memoryUsage.rss() },
    { name: 'scrape_failures', help: 'Features whose gauges this scrape could not read', value: failures.length },
    ...readings.flatMap((reading) => (reading.status === 'fulfilled' ? reading.value : [])),
  ];
  const families = new Map<string, Family>();
  for (const { name, help, labels, value } of gauges) {
    const family = families.get(name) ?? { name, help, type: 'gauge', samples: [] };
    families.set(name, family);
    family.samples.push({ labels, value });
  }
  return [...families.values()];
}

export async function renderMetrics(deps: Deps): Promise<string> {
  const gauges = await gaugeFamilies(deps);
  const { meters } = deps;
  return [...requestFamilies(meters), batchFamily(meters), queueFamily(meters), alarmFamily(meters), ...gauges]
    .map(render)
    .join('');
}

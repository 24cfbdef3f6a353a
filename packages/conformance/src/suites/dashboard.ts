import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import type { Suite } from '../suite.ts';

export const dashboard: Suite = {
  scenarios: [
    {
      name: 'the front page leads to the dashboard and the reference',
      async run(probe) {
        const { body } = await probe.send('GET', '/');
        assert.deepEqual(body.match(/href="\w+"/g), ['href="dashboard"', 'href="docs"']);
      },
    },
    {
      name: 'the dashboard needs no credentials, runs only its own script, and cannot be framed',
      async run(probe) {
        const { status, headers, body } = await probe.send('GET', '/dashboard');
        assert.equal(status, 200);
        const script = /<script type="module">(.+)<\/script>/s.exec(body)?.[1] ?? '';
        const rules = String(headers.get('Content-Security-Policy')).split('; ');
        const wanted = [
          `script-src 'sha256-${hash('sha256', script, 'base64')}'`,
          "connect-src 'self'",
          "frame-ancestors 'none'",
        ];
        for (const rule of wanted) assert.ok(rules.includes(rule), `The policy lacks ${rule}`);
      },
    },
  ],
};

import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished, test } from 'vitest';

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.TILLGATE_CHROMIUM || onPath.find(isExecutable);
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** A test that is given real Chromium. Without one it is skipped by name, and under CI=true it fails. */
export function browserTest(name, run) {
  test(name, async (context) => {
    if (!executablePath) {
      const reason = `"${name}" needs Chromium: put it on PATH, or set TILLGATE_CHROMIUM`;
      if (process.env.CI === 'true') throw new Error(reason);
      console.warn(`Skipped: ${reason}`);
      context.skip();
    }
    const browser = await chromium.launch({ executablePath, args: QUIET });
    onTestFinished(() => browser.close());
    await run(browser);
  });
}

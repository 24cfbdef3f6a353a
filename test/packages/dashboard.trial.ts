import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import { openDashboard } from '../../packages/dashboard/test/driver.ts';
import { browserTest } from '../support/browser.ts';

browserTest('`npm run dashboard` shows every list from the mock', async (browser) => {
  const child = spawn(process.execPath, ['scripts/run.mjs', 'scripts/dashboard.mjs', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [address] = /http\S+/.exec((await once(child.stdout, 'data'))[0]);
  const { page, signIn, go } = await openDashboard(browser, address);
  await signIn('any');
  await page.locator('.chart').waitFor();
  for (const name of ['Transactions', 'Invoices', 'Payments', 'Webhooks', 'API keys']) {
    await go(name);
    await page.getByRole('heading', { name, exact: true }).waitFor();
    await page.locator('.opener').last().click();
    await page.locator('.facts').waitFor();
    await page.keyboard.press('Escape');
    expect(await page.getByRole('alert').count()).toBe(0);
  }
});

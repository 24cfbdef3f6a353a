import axe from 'axe-core';
import { expect } from 'vitest';

/** The dashboard in a new tab, and the few gestures that a merchant has. */
export async function openDashboard(browser, address, options = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()));
  await page.goto(address);
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  const fill = (label, text) => page.getByLabel(label).last().fill(text);
  return {
    page,
    press,
    fill,
    go: (name) => page.getByRole('link', { name, exact: true }).click(),
    see: (text) => page.getByText(text).locator('visible=true').first().waitFor(),
    close: () => press('Close'),
    async signIn(secret) {
      await fill('API key', secret);
      await press('Sign in');
    },
    async savedSecret() {
      const secret = await page.locator('.secret code').textContent();
      await press('I have saved it');
      return secret;
    },
    /** Nothing threw, nothing overflows the screen, and axe finds nothing. */
    async expectSound() {
      await page.waitForFunction(() => !document.querySelector('.skeleton'));
      if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
      expect(faults).toEqual([]);
    },
  };
}

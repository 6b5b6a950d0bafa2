import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { type Browser, type BrowserContext, chromium, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

export function launchChromium(): Promise<Browser> {
  if (!chromiumPath)
    throw new Error('Chromium was not found. Put `chromium` on the PATH, or set CHROMIUM_PATH.');
  return chromium.launch({ executablePath: chromiumPath });
}

/** Reports console errors and uncaught errors, and stops and reports any request to another host. */
export async function watchForFaults(
  context: BrowserContext,
  origin: string,
  report: (fault: string) => void,
): Promise<void> {
  context.on('console', (message) => {
    if (message.type() === 'error') report(`${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (failure) => report(`Uncaught ${failure.error().stack}`));
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      report(`A request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
}

/** What axe finds serious or critical. */
export async function accessibilityFindings(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)}\n${failureSummary}`),
    );
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startTestServer, type TestServer } from '@tandem/agents-api/testing';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { accessibilityFindings, chromiumPath, launchChromium, watchForFaults } from './chromium.ts';

const PATIENCE_MS = 20_000;

export interface OpenOptions {
  /** Another server than the suite's, such as that of `inkeep dev`. */
  server?: { url: string; ownerToken: string };
  signedIn?: boolean;
  theme?: 'light' | 'dark';
  width?: number;
  /** Console errors that the test brings about. Chromium logs one for each failed request: `/status of 409/`. */
  expectedErrors?: RegExp[];
}

export interface Builder {
  /** There once the tests run. */
  readonly server: TestServer;
  /** Opens a browser of its own, which closes with the test. A console error or a request to another host fails the test. */
  open(path: string, options?: OpenOptions): Promise<Page>;
  /** Stops the server, runs `meanwhile`, and starts it again with the same address and data. */
  whileServerIsAway(meanwhile: () => Promise<void>): Promise<void>;
}

/** A suite with Chromium and a real server, which serves the builder as last built. */
export function describeInBrowser(
  name: string,
  define: (builder: Builder) => void,
  env: Record<string, string> = {},
): void {
  const skipped = !chromiumPath && process.env.CI !== 'true';
  if (skipped)
    process.stderr.write(
      `Skipping the browser tests of ${name}: put \`chromium\` on the PATH, or set CHROMIUM_PATH.\n`,
    );

  describe.skipIf(skipped)(name, () => {
    let browser: Browser;
    let server: TestServer;
    let dataDirectory: string;

    beforeAll(async () => {
      dataDirectory = mkdtempSync(join(tmpdir(), 'tandem-browser-'));
      browser = await launchChromium();
      server = await startTestServer({ INKEEP_DATA_DIR: dataDirectory, ...env });
    });
    afterAll(async () => {
      await browser?.close();
      await server?.close();
      rmSync(dataDirectory, { recursive: true, force: true });
    });

    define({
      get server() {
        return server;
      },
      open: (path, options) => openPage(browser, path, { server, ...options }),
      async whileServerIsAway(meanwhile) {
        const same = {
          INKEEP_DATA_DIR: dataDirectory,
          ...env,
          PORT: new URL(server.url).port,
          DATABASE_URL: server.databaseUrl,
        };
        await server.close();
        try {
          await meanwhile();
        } finally {
          server = await startTestServer(same);
        }
      },
    });
  });
}

async function openPage(
  browser: Browser,
  path: string,
  options: OpenOptions & Required<Pick<OpenOptions, 'server'>>,
): Promise<Page> {
  const { server, signedIn = true, theme = 'light', width = 1360, expectedErrors = [] } = options;
  const context = await browser.newContext({
    baseURL: server.url,
    colorScheme: theme,
    reducedMotion: 'reduce',
    viewport: { width, height: 860 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults: string[] = [];
  await watchForFaults(context, new URL(server.url).origin, (fault) => faults.push(fault));
  onTestFinished(async () => {
    const unexpected = faults.filter((fault) => !expectedErrors.some((pattern) => pattern.test(fault)));
    await context.close();
    expect(unexpected).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(signedIn ? `${path}#token=${server.ownerToken}` : path);
  return page;
}

export async function expectAccessible(page: Page): Promise<void> {
  expect(await accessibilityFindings(page)).toEqual([]);
}

export async function expectVisible(locator: Locator): Promise<void> {
  await locator.waitFor();
}

/** Retries until the assertion holds: `await eventually(() => input.inputValue()).toBe('Shop')`. */
export function eventually<Value>(read: () => Value | Promise<Value>): ReturnType<typeof expect.poll<Value>> {
  return expect.poll(read, { timeout: PATIENCE_MS }) as ReturnType<typeof expect.poll<Value>>;
}

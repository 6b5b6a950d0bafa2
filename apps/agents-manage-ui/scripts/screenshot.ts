// Saves a picture of one screen, and prints its console errors and accessibility findings.
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { accessibilityFindings, launchChromium, watchForFaults } from '../src/testing/chromium.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: 'string', default: 'http://127.0.0.1:3000' },
    theme: { type: 'string', default: 'light' },
    width: { type: 'string', default: '1360' },
    height: { type: 'string', default: '860' },
    // A module whose default export gets the page, and brings it into the state to show.
    steps: { type: 'string' },
  },
});
const [path, file] = positionals;
if (!path || !file)
  throw new Error(
    'Usage: OWNER_TOKEN=… screenshot <path> <file.png> [--theme light|dark|both] [--width] [--height] [--steps] [--url]',
  );

const browser = await launchChromium();
try {
  const viewport = { width: Number(values.width), height: Number(values.height) };
  const context = await browser.newContext({ baseURL: values.url, viewport, reducedMotion: 'reduce' });
  await watchForFaults(context, new URL(values.url).origin, console.log);
  const page = await context.newPage();
  const settle = async (): Promise<void> => {
    await page.waitForFunction(
      () => document.querySelector('main') && !document.querySelector('[aria-busy=true]'),
      null,
      { timeout: 90_000 },
    );
    await page.waitForTimeout(400);
  };
  await page.goto(process.env.OWNER_TOKEN ? `${path}#token=${process.env.OWNER_TOKEN}` : path, {
    timeout: 90_000,
  });
  await settle();
  if (values.steps) await (await import(pathToFileURL(values.steps).href)).default(page);

  for (const theme of ['light', 'dark'] as const) {
    if (values.theme !== theme && values.theme !== 'both') continue;
    await page.emulateMedia({ colorScheme: theme });
    await settle();
    const target = values.theme === 'both' ? file.replace(/(\.png)?$/, `-${theme}.png`) : file;
    await page.screenshot({ path: target });
    console.log([...(await accessibilityFindings(page)), `Saved ${target}`].join('\n'));
  }
} finally {
  await browser.close();
}

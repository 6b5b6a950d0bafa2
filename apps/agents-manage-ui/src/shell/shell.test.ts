import { gzipSync } from 'node:zlib';
import { beforeAll, expect, it } from 'vitest';
import { describeInBrowser, eventually, expectAccessible, expectVisible } from '../testing/browser.ts';

const SHOP = '/default/projects/shop';

describeInBrowser('the shell', (builder) => {
  beforeAll(() =>
    builder.server.pushProject({
      id: 'shop',
      name: 'Shop',
      agents: { support: { id: 'support', name: 'Support' } },
    }),
  );

  it('signs in by the link, and moves between screens by sidebar, palette, history and reload', async () => {
    const page = await builder.open(`${SHOP}/settings?ref=main`);
    const heading = (name) => page.getByRole('heading', { level: 1, name });
    await expectVisible(heading('Settings'));
    expect(page.url()).toBe(`${builder.server.url}${SHOP}/settings?ref=main`);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Hooks', exact: true }).click();
    await expectVisible(heading('Hooks'));
    await page.keyboard.press('Control+k');
    await page.getByPlaceholder('Search screens').fill('api k');
    await page.keyboard.press('Enter');
    await expectVisible(heading('API keys'));
    await page.goBack();
    await expectVisible(heading('Hooks'));
    await page.reload();
    await expectVisible(heading('Hooks'));
    await page.goBack();
    await expectVisible(heading('Settings'));
  });

  it('takes a pasted token, and says when it is wrong', async () => {
    const page = await builder.open(`${SHOP}/settings`, {
      signedIn: false,
      theme: 'dark',
      expectedErrors: [/status of 401/],
    });
    await page.getByLabel('Owner token').fill('wrong');
    await page.keyboard.press('Enter');
    await expectVisible(page.getByText('That is not this server’s token'));
    await expectAccessible(page);
    await page.getByLabel('Owner token').fill(` ${builder.server.ownerToken} `);
    await page.keyboard.press('Enter');
    await expectVisible(page.getByRole('heading', { name: 'Settings' }));
  });

  it('navigates from a drawer on a phone', async () => {
    const page = await builder.open(`${SHOP}/hooks`, { width: 390 });
    await expectVisible(page.getByRole('heading', { level: 1, name: 'Hooks' }));
    await page.getByRole('button', { name: 'Open navigation' }).click();
    await page.getByRole('link', { name: 'Settings' }).click();
    await expectVisible(page.getByLabel('Project name'));
    await eventually(() => page.getByRole('dialog').count()).toBe(0);
  });

  it('has a title and a way on when the server cannot be reached at the start', async () => {
    const page = await builder.open('/', { expectedErrors: [/net::ERR_/] });
    await eventually(() => page.title()).toBe('Projects · Tandem');
    await page.route('**/api/auth/session', (route) => route.abort());
    await page.reload();
    await eventually(() => page.title()).toBe('Not connected · Tandem');
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    await eventually(() => page.title()).toBe('Projects · Tandem');
  });

  it('names a project that does not exist', async () => {
    const page = await builder.open('/default/projects/gone/agents', { expectedErrors: [/status of 404/] });
    await expectVisible(page.getByText('There is no project “gone”'));
  });

  it.each([
    ['/', 'Projects'],
    [`${SHOP}/agents`, 'Agents'],
  ])('opens %s with under 300 kB of gzipped JavaScript', async (path, name) => {
    const page = await builder.open(path);
    await expectVisible(page.getByRole('heading', { level: 1, name, exact: true }));
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map((entry) => entry.name),
    );
    const scripts = [...new Set(loaded)].filter((url) => url.endsWith('.js'));
    const sizes = await Promise.all(
      scripts.map(async (url) => gzipSync(await (await fetch(url)).text()).length),
    );
    const total = sizes.reduce((sum, size) => sum + size, 0);
    expect(total).toBeGreaterThan(50_000);
    expect(total).toBeLessThan(300_000);
  });
});

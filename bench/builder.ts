// How the built builder responds in Chromium, on a canvas of 100 nodes and in a long list of conversations.
import assert from 'node:assert/strict';
import { launchChromium } from '../apps/agents-manage-ui/src/testing/chromium.ts';
import { measureConversations } from './builder-conversations.ts';
import { startPostgres } from './lib/postgres.ts';
import type { Started } from './lib/processes.ts';
import { type BenchOptions, median, percentile, printTable, type Target } from './lib/report.ts';
import { MANAGE_SECRET, manage, startTandem } from './lib/tandem.ts';

export type Page = Awaited<ReturnType<Awaited<ReturnType<typeof launchChromium>>['newPage']>>;

const SUB_AGENTS = 50;
const NODES = 2 * SUB_AGENTS;
const MOVES = 120;
const TYPED = 'Always look up the order before you answer, and never guess.';

const WHEN_DRAWN = `new Promise(function check(resolve) {
  const count = (part) => document.querySelectorAll('.react-flow__' + part).length;
  const drawn = count('node') === ${NODES} && count('edge') > ${NODES};
  requestAnimationFrame(() => (drawn ? resolve(performance.now()) : check(resolve)));
})`;

export async function measureBuilder({ rounds }: BenchOptions): Promise<Target[]> {
  await using postgres = await startPostgres();
  const databaseUrl = await postgres.createDatabase('builder');
  const server = await startTandem(databaseUrl);
  try {
    await using browser = await launchChromium();
    /** Signed in, with an empty cache. */
    const newPage = async (): Promise<Page> => {
      const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1440, height: 900 } });
      await page.request.post('/api/auth/session', { data: { token: MANAGE_SECRET } });
      return page;
    };
    return [
      ...(await measureCanvas(server, newPage, rounds)),
      ...(await measureConversations(server, databaseUrl, newPage, rounds)),
    ];
  } finally {
    await server.stop();
  }
}

/** A tree of sub-agents. Each has a tool of its own, transfers to its children, and delegates to its parent. */
function largeProject(): object {
  const numbers = Array.from({ length: SUB_AGENTS }, (_, index) => index);
  const mapOf = <Part extends { id: string }>(part: (n: number) => Part): object =>
    Object.fromEntries(numbers.map(part).map((each) => [each.id, each]));
  const subAgents = mapOf((n) => ({
    id: `s${n}`,
    name: `Specialist ${n}`,
    description: 'Answers one kind of question about orders.',
    prompt: 'Be brief. '.repeat(100),
    canUse: [{ toolId: `t${n}` }],
    canTransferTo: numbers.filter((child) => Math.ceil(child / 3) - 1 === n).map((child) => `s${child}`),
    canDelegateTo: n > 0 ? [`s${Math.ceil(n / 3) - 1}`] : [],
  }));
  const functionTools = mapOf((n) => ({ id: `t${n}`, name: `tool_${n}`, functionId: `t${n}` }));
  return {
    id: 'large',
    name: 'Large',
    functions: mapOf((n) => ({ id: `t${n}`, executeCode: '() => 1' })),
    agents: { large: { id: 'large', name: 'Large', defaultSubAgentId: 's0', subAgents, functionTools } },
  };
}

async function measureCanvas(
  server: Started,
  newPage: () => Promise<Page>,
  rounds: number,
): Promise<Target[]> {
  await manage(server, 'POST', 'project-full', largeProject());
  const ms = {
    load: [] as number[],
    drag: [] as number[],
    pan: [] as number[],
    prompt: [] as number[],
    name: [] as number[],
  };
  for (let round = 0; round < rounds; round++) {
    await using page = await newPage();
    await page.goto('/default/projects/large/agents/large?node=s0', { waitUntil: 'commit' });
    ms.load.push(await page.evaluate<number>(WHEN_DRAWN));

    await page.getByRole('button', { name: 'Show everything' }).click();
    const node = page.getByLabel('Sub-agent Specialist 1', { exact: true });
    const [before, placeBefore] = [await node.boundingBox(), await node.getAttribute('style')];
    assert(before);
    ms.drag.push(...(await framesOfDrag(page, before.x + before.width / 3, before.y + before.height / 2)));
    const dragged = await node.boundingBox();
    assert.notEqual(await node.getAttribute('style'), placeBefore);
    ms.pan.push(...(await framesOfDrag(page, 300, 200)));
    assert.notDeepEqual(await node.boundingBox(), dragged);

    ms.prompt.push(...(await keyLatencies(page, 'Prompt')));
    ms.name.push(...(await keyLatencies(page, 'Name')));
  }
  const rows = {
    'Load, from an empty cache': ms.load,
    'Frame while dragging a node': ms.drag,
    'Frame while panning': ms.pan,
    'Key to paint, in a prompt': ms.prompt,
    'Key to paint, in a name that its node shows': ms.name,
  };
  printTable(
    [`A canvas of ${NODES} nodes`, 'Median, ms', 'p95, ms'],
    Object.entries(rows).map(([name, all]) => [
      name,
      median(all).toFixed(1),
      percentile(all, 0.95).toFixed(1),
    ]),
  );
  return [
    { name: 'The canvas loads, ms', measured: median(ms.load), atMost: 2000 },
    { name: 'A frame while dragging, p95 ms', measured: percentile(ms.drag, 0.95), atMost: 34 },
    { name: 'A frame while panning, p95 ms', measured: percentile(ms.pan, 0.95), atMost: 34 },
    { name: 'Key to paint in a prompt, p95 ms', measured: percentile(ms.prompt, 0.95), atMost: 50 },
  ];
}

async function framesOfDrag(page: Page, x: number, y: number): Promise<number[]> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(`{
    const times = (window.frameTimes = []);
    const tick = (time) => window.frameTimes === times && (times.push(time), requestAnimationFrame(tick));
    requestAnimationFrame(tick);
  }`);
  await page.mouse.move(x + MOVES, y + MOVES / 4, { steps: MOVES });
  const times = await page.evaluate<number[]>(
    '{ const times = frameTimes; window.frameTimes = null; times }',
  );
  await page.mouse.up();
  return times.slice(1).map((time, index) => time - (times[index] ?? Number.NaN));
}

/** From each key's going down to the end of the next frame. */
async function keyLatencies(page: Page, label: string): Promise<number[]> {
  const field = page.getByLabel(label, { exact: true });
  await field.focus();
  await page.evaluate(`{
    window.latencies = [];
    document.activeElement.addEventListener('keydown', ({ timeStamp }) => {
      const painted = () => requestAnimationFrame(() => setTimeout(() => latencies.push(performance.now() - timeStamp)));
      addEventListener('input', painted, { once: true });
    });
  }`);
  await page.keyboard.type(TYPED, { delay: 60 });
  assert((await field.inputValue()).includes(TYPED));
  return page.evaluate<number[]>('latencies');
}

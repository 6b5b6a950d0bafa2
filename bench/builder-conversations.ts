// How the built builder's list responds with 10,000 conversations.
import postgres from 'postgres';
import type { Page } from './builder.ts';
import type { Started } from './lib/processes.ts';
import { median, percentile, printTable, type Target } from './lib/report.ts';
import { manage } from './lib/tandem.ts';

const COUNT = 10_000;
const PAGE_SIZE = 50;
const LIST = '/default/projects/busy/conversations';

/** One conversation every four minutes, each with one run. The list and its chart read no other table. */
async function seed(server: Started, databaseUrl: string): Promise<void> {
  await manage(server, 'POST', 'project-full', { id: 'busy', name: 'Busy' });
  const sql = postgres(databaseUrl, { max: 1 });
  await sql`
    insert into runtime.conversations (tenant_id, project_id, agent_id, id, title, active_sub_agent_id,
      last_seq, status, input_tokens, output_tokens, cost, created_at, updated_at)
    select 'default', 'busy', 'support', md5(n::text), 'Where is order #' || n || '?', 'main',
      0, case when n % 40 = 0 then 'failed' else 'completed' end, 900, 120, 0.004, at, at
    from generate_series(1, ${COUNT}::int) n, lateral (select now() - n * interval '4 minutes' as at) times`;
  await sql`
    insert into runtime.runs (tenant_id, project_id, conversation_id, id, version_hash, first_seq,
      execution_mode, status, error_code, agent_id, busy_ms, input_tokens, output_tokens, cost, created_at, updated_at)
    select tenant_id, project_id, id, id, '', 1,
      'classic', status, case status when 'failed' then 'model_error' end, agent_id,
      500 + 3000 * random(), input_tokens, output_tokens, cost, created_at, updated_at
    from runtime.conversations where project_id = 'busy'`;
  await sql`analyze`;
  await sql.end();
}

/** The time from the last click or keystroke, or else from the start of loading, until this order heads the list. */
function untilFirst(page: Page, order: number): Promise<number> {
  return page.evaluate<number>(`new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Order ${order} never headed the list.')), 30000);
    const isShown = () => document.querySelector('tbody a')?.textContent === 'Where is order #${order}?' &&
      document.querySelector('main svg[role=img]');
    const check = () => (isShown() ? resolve(performance.now() - (window.actedAt ?? 0)) : requestAnimationFrame(check));
    check();
  })`);
}

export async function measureConversations(
  server: Started,
  databaseUrl: string,
  newPage: () => Promise<Page>,
  rounds: number,
): Promise<Target[]> {
  await seed(server, databaseUrl);
  const ms: Record<'show' | 'page' | 'search', number[]> = { show: [], page: [], search: [] };
  for (let round = 0; round < rounds; round++) {
    await using page = await newPage();
    await page.addInitScript(
      "for (const type of ['click', 'input']) addEventListener(type, (event) => (window.actedAt = event.timeStamp), true)",
    );
    const lastPage = COUNT / PAGE_SIZE;
    await page.goto(`${LIST}?page=${lastPage}`, { waitUntil: 'commit' });
    ms.show.push(await untilFirst(page, COUNT - PAGE_SIZE + 1));
    for (let turned = 1; turned <= 5; turned++) {
      await page.getByRole('button', { name: 'Newer' }).click();
      ms.page.push(await untilFirst(page, (lastPage - turned - 1) * PAGE_SIZE + 1));
    }
    for (const order of [7, 512, 4321, 8080, 9999]) {
      await page.getByRole('searchbox').fill(`#${order}?`);
      ms.search.push(await untilFirst(page, order));
    }
  }
  const rows = {
    'Show the chart and the last page, from an empty cache': ms.show,
    'Turn a page': ms.page,
    'Search, with its 150 ms wait for more typing': ms.search,
  };
  printTable(
    [`${COUNT.toLocaleString('en')} conversations`, 'Median, ms', 'p95, ms'],
    Object.entries(rows).map(([name, all]) => [
      name,
      median(all).toFixed(0),
      percentile(all, 0.95).toFixed(0),
    ]),
  );
  return [
    { name: 'The list of conversations shows, ms', measured: median(ms.show), atMost: 2000 },
    { name: 'A page of conversations turns, ms', measured: median(ms.page), atMost: 300 },
    { name: 'A search of conversations answers, ms', measured: median(ms.search), atMost: 500 },
  ];
}

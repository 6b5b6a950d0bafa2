import { expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, gate, startTestServer } from '../testing/index.ts';

it('counts requests and runs for a read-only token, and is not ready while it drains', async () => {
  const server = await startTestServer({ INKEEP_METRICS_TOKEN: 'scraper' });
  onTestFinished(server.close);
  const get = (path, token) => server.request('GET', path, undefined, { token });
  const { opened, open } = gate();
  const agent = await deployAgent(server, {
    functions: { add: '() => 2' },
    model: ({ messages }) =>
      ({ 1: calls('add'), 3: 'Two' })[messages.length] ?? opened.then(() => 'Finished'),
  });
  await agent.say('Add');
  const held = await agent.send('Wait');

  expect((await get('/metrics', null)).status).toBe(401);
  expect((await get('/metrics', agent.key)).status).toBe(403);
  expect((await get('/manage/tenants/default/projects', 'scraper')).status).toBe(401);
  await get('/manage/made-up', server.ownerToken);

  const closed = server.close();
  expect((await get('/ready', null)).status).toBe(503);
  expect((await get('/health', null)).status).toBe(204);
  const { body } = await get('/metrics', 'scraper');
  expect(body.split('\n')).toEqual(
    expect.arrayContaining([
      'tandem_http_requests_total{method="POST",route="/run/api/chat",status="200"} 2',
      'tandem_http_requests_total{method="GET",route="/manage/tenants/:tenantId/projects",status="401"} 1',
      'tandem_http_requests_total{method="GET",route="/*",status="404"} 1',
      'tandem_runs_total{outcome="completed"} 1',
      'tandem_active_runs 1',
      'tandem_model_calls_total 2',
      'tandem_tool_calls_total{outcome="ok"} 1',
      'tandem_sandbox_processes 1',
      'tandem_run_duration_seconds_count 1',
      'tandem_time_to_first_text_seconds_count 1',
      expect.stringMatching(/^tandem_tokens_total{direction="input"} [1-9]/),
      expect.stringMatching(/^process_resident_memory_bytes [1-9]/),
      expect.stringMatching(/^nodejs_eventloop_lag_max_seconds \d/),
    ]),
  );
  expect(body).not.toContain(agent.projectId);

  open();
  expect(await held.text()).toContain('Finished');
  await closed;
});

import { readLimits } from '@tandem/agents-core';
import { expect, it, onTestFinished } from 'vitest';
import { deployAgent, gate, minimalProject, startTestServer } from '../testing/index.ts';
import { Allowance } from './allowance.ts';
import { clientAddress, parseProxies } from './client-address.ts';

async function start(env) {
  const server = await startTestServer(env);
  onTestFinished(server.close);
  return server;
}

function expectRefusal({ status, headers }, { detail }, variable) {
  expect([status, detail]).toEqual([429, expect.stringContaining(`(${variable})`)]);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
}

it('allows a minute of uses at once, regains them evenly, and says how long to wait', () => {
  let now = 0.1;
  const limits = readLimits({ AGENTS_MAX_REQUESTS_PER_MINUTE: '7' });
  const allowance = new Allowance(limits, 'requestsPerMinute', 'requests', () => now);
  for (let count = 0; count < 7; count++) allowance.spend('a');
  expect(() => allowance.spend('a')).toThrow('Try again in 9 s');
  now += 9000;
  allowance.spend('a');
  expect(() => allowance.spend('a')).toThrow('Try again');
});

it.each([
  ['203.0.113.1', '198.51.100.1', '203.0.113.1'],
  ['::ffff:10.0.0.1', '192.0.2.9, 198.51.100.1:5000, 10.0.0.2', '198.51.100.1'],
  ['10.0.0.1', 'unknown', '10.0.0.1'],
  ['::1', '[2001:DB8:0:1::5]:443', '2001:db8:0:1::/64'],
  ['2001:db8::1:2:3:4:5', undefined, '2001:db8:0:1::/64'],
])('takes a request from %s, forwarded for %s, to be from %s', (peer, forwardedFor, client) => {
  expect(clientAddress(peer, forwardedFor, parseProxies('10.0.0.0/8, ::1'))).toBe(client);
});

it('does not start with a trusted proxy that is not an address', async () => {
  await expect(start({ INKEEP_TRUSTED_PROXIES: '10.0.0.0/33' })).rejects.toThrow(
    'INKEEP_TRUSTED_PROXIES must',
  );
});

it('limits each credential, and each address that has none or a wrong one', async () => {
  const server = await start({
    AGENTS_MAX_REQUESTS_PER_MINUTE: '3',
    AGENTS_MAX_OPEN_REQUESTS_PER_MINUTE: '4',
    AGENTS_MAX_FAILED_SIGN_INS_PER_MINUTE: '2',
    INKEEP_AGENTS_MANAGE_API_BYPASS_SECRET: 'open sesame',
    INKEEP_TRUSTED_PROXIES: '127.0.0.1',
  });
  const from = (address, token) => ({ token, headers: { 'x-forwarded-for': address } });
  const list = (...as) => server.request('GET', '/manage/tenants/default/projects', undefined, from(...as));
  const signIn = (token) => server.request('POST', '/api/auth/session', { token }, from('192.0.2.1', null));
  const refused = (response, variable) => expectRefusal(response, response.body, variable);

  expect((await signIn(server.ownerToken)).status).toBe(200);
  expect((await signIn('wrong')).status).toBe(401);
  expect((await list('192.0.2.1', 'wrong')).status).toBe(401);
  refused(await signIn('open sesame'), 'AGENTS_MAX_FAILED_SIGN_INS_PER_MINUTE');
  refused(await list('192.0.2.1', 'open sesame'), 'AGENTS_MAX_FAILED_SIGN_INS_PER_MINUTE');
  expect((await list('192.0.2.1', server.ownerToken)).status).toBe(200);

  await server.pushProject(minimalProject('shop', ['support']));
  await list('192.0.2.2', server.ownerToken);
  refused(await list('192.0.2.3', server.ownerToken), 'AGENTS_MAX_REQUESTS_PER_MINUTE');
  expect((await list('192.0.2.3', 'open sesame')).status).toBe(200);

  for (let count = 0; count < 4; count++) expect((await list('192.0.2.4', null)).status).toBe(401);
  const open = (path) => server.request('GET', path, undefined, from('192.0.2.4', null));
  refused(await open('/openapi.json'), 'AGENTS_MAX_OPEN_REQUESTS_PER_MINUTE');
  expect((await open('/ready')).status).toBe(200);
});

it('limits the runs of a project and of the server, counting messages that wait', async () => {
  const server = await start({
    AGENTS_MAX_CONCURRENT_RUNS: '3',
    AGENTS_MAX_CONCURRENT_RUNS_PER_PROJECT: '2',
  });
  const { opened, open } = gate();
  const model = () => opened.then(() => 'Done');
  const [busy, other] = [await deployAgent(server, { model }), await deployAgent(server, { model })];
  const refused = async (response, variable) => expectRefusal(response, await response.json(), variable);

  const running = [await busy.send('First')];
  const rivals = [busy.send('Second'), busy.send('Third')];
  await refused(await Promise.race(rivals), 'AGENTS_MAX_CONCURRENT_RUNS_PER_PROJECT');
  running.push(await other.send('Hello'));
  await refused(await other.send('Again'), 'AGENTS_MAX_CONCURRENT_RUNS');

  open();
  const admitted = [...running, ...(await Promise.all(rivals))].filter(({ ok }) => ok);
  expect(admitted).toHaveLength(3);
  for (const response of admitted) expect(await response.text()).toContain('Done');
  expect((await busy.say('Later')).text).toBe('Done');
});

import { afterAll, expect, it } from 'vitest';
import { minimalProject, startTestServer } from '../testing/index.ts';

const server = await startTestServer({ AGENTS_MAX_REQUEST_BYTES: '2000', AGENTS_MAX_JSON_DEPTH: '10' });
afterAll(server.close);
await server.pushProject(minimalProject('shop', ['support']));

const KEYS = '/manage/tenants/default/projects/shop/api-keys';
const name = 'Café 😀 \\"[[[[[[[[[[[[';
const json = JSON.stringify({ agentId: 'support', name });

/** Sends exactly these bytes and headers. */
async function post(body, headers = {}) {
  const authorization = `Bearer ${server.ownerToken}`;
  const response = await fetch(server.url + KEYS, {
    method: 'POST',
    body,
    headers: { authorization, ...headers },
    duplex: 'half',
  });
  return response.json();
}

const inChunks = (text) => ReadableStream.from([...Buffer.from(text)].map((byte) => Uint8Array.of(byte)));

it.each([
  ['with no content type', Buffer.from(json)],
  ['called a form, as by curl -d', json, { 'content-type': 'application/x-www-form-urlencoded' }],
  ['with a charset', json, { 'content-type': 'application/json; charset=utf-8' }],
  ['after a byte order mark', Buffer.from(`\ufeff${json}\r\n`)],
  ['in UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
  ['in chunks', inChunks(json)],
  ['of exactly the largest size', json + ' '.repeat(2000 - Buffer.byteLength(json))],
])('reads JSON %s', async (_, body, headers) => {
  expect(await post(body, headers)).toMatchObject({ data: { apiKey: { name } } });
});

it.each([
  ['malformed', '{"agentId":', 400, 'not valid JSON'],
  ['empty', undefined, 400, 'agentId'],
  ['not an object', 'null', 400, 'expected object'],
  ['in Latin-1', Buffer.from('{"name":"é"}', 'latin1'), 400, 'UTF-8'],
  ['nested too deeply', '['.repeat(11), 400, '10 levels (AGENTS_MAX_JSON_DEPTH)'],
  ['too large', ' '.repeat(2001), 413, '2000 bytes (AGENTS_MAX_REQUEST_BYTES)'],
  ['too large, in chunks', inChunks(' '.repeat(2001)), 413, 'AGENTS_MAX_REQUEST_BYTES'],
  ['compressed', json, 400, 'uncompressed', { 'content-encoding': 'gzip' }],
])('refuses a body that is %s', async (_, body, status, reason, headers) => {
  expect(await post(body, headers)).toMatchObject({ status, detail: expect.stringContaining(reason) });
});

it('names each bad field in problem+json', async () => {
  const { status, headers, body } = await server.request('POST', KEYS, { agentId: 'a b', name: 7 });
  expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json']);
  expect(body).toMatchObject({
    code: 'bad_request',
    title: 'Bad Request',
    status: 400,
    instance: KEYS,
    error: { code: 'bad_request', message: `${body.detail.slice(0, 99)}…` },
    errors: [
      { pointer: '/agentId', name: 'agentId', detail: expect.stringContaining('letters') },
      { pointer: '/name', name: 'name', reason: expect.stringContaining('string') },
    ],
  });
});

it.each(['page=0', 'page=1e30', 'limit=101', 'limit=ten'])('refuses the query %s', async (query) => {
  expect((await server.request('GET', `${KEYS}?${query}`)).body.errors[0].name).toBe(query.split('=')[0]);
});

it('answers an unknown route with a problem', async () => {
  const { body } = await server.request('GET', '/manage/nothing');
  expect(body).toMatchObject({ code: 'not_found', detail: expect.stringContaining('GET /manage/nothing') });
});

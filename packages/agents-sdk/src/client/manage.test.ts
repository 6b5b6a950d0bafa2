import { afterEach, describe, expect, it, vi } from 'vitest';
import * as sdk from '../index.ts';
import { shop } from '../testing/helpers.ts';
import { sendJson, startLoopback } from '../testing/loopback.ts';

const TENANT = '/manage/tenants/acme';
const startEcho = () =>
  startLoopback((response, { body }) => sendJson(response, { data: body ?? { id: 'x' } }));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('init', () => {
  it('prints the warnings and pushes to the server that the environment names', async () => {
    const { url, requests } = await startEcho();
    vi.stubEnv('INKEEP_API_URL', url);
    vi.stubEnv('INKEEP_TENANT_ID', 'acme');
    vi.stubEnv('INKEEP_API_KEY', 'owner\n');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const built = shop({ promt: 'Hi' });
    await built.init();
    await built.getAgent('support')?.init();

    const definition = await built.getFullDefinition();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('Did you mean "prompt"?'));
    expect(requests).toMatchObject([
      {
        route: `PUT ${TENANT}/project-full/shop`,
        headers: { authorization: 'Bearer owner' },
        body: definition,
      },
      { route: `PUT ${TENANT}/projects/shop/agent/support`, body: definition.agents.support },
    ]);
  });

  it('sends nothing if the project is invalid', async () => {
    const { url, requests } = await startEcho();
    const built = shop({ models: { base: { model: 'gpt-5' } } });
    built.setConfig('acme', url);

    await expect(built.init()).rejects.toThrow('Name a model as provider/name');
    expect(requests).toEqual([]);
  });
});

describe('the full-project functions', () => {
  it('create, read and delete, and keep an id within its segment', async () => {
    const { url, requests } = await startEcho();
    const definition = await shop().getFullDefinition();

    expect(await sdk.createFullProjectViaAPI('acme', url, definition)).toEqual(definition);
    expect(await sdk.getFullProjectViaAPI('acme', 'a/b?c', url)).toEqual({ id: 'x' });
    await sdk.deleteFullProjectViaAPI('acme', 'shop', url);
    await expect(sdk.deleteFullProjectViaAPI('acme', '..', url)).rejects.toThrow(
      'An id is missing or not valid',
    );
    expect(requests.map(({ route }) => route)).toEqual([
      `POST ${TENANT}/project-full`,
      `GET ${TENANT}/project-full/a%2Fb%3Fc`,
      `DELETE ${TENANT}/project-full/shop`,
    ]);
  });

  it('give null for a missing project, and say how to give a missing key', async () => {
    vi.stubEnv('INKEEP_API_KEY', undefined);
    const { url } = await startLoopback((response, { headers }) =>
      sendJson(response, { detail: 'No.' }, headers.authorization ? 404 : 401),
    );

    expect(await sdk.getFullProjectViaAPI('acme', 'shop', url, 'owner')).toBeNull();
    await expect(sdk.getFullProjectViaAPI('acme', 'shop', url)).rejects.toThrow('Set INKEEP_API_KEY');
  });

  it('notice a server that is not the API', async () => {
    const { url } = await startLoopback((response) => response.end('<html>'));
    await expect(sdk.getFullProjectViaAPI('acme', 'shop', url)).rejects.toThrow(
      'did not answer as the agents API',
    );
  });
});

describe('EvaluationClient', () => {
  const EVALS = `${TENANT}/projects/shop/evals`;
  const clientAt = (apiUrl: string) => sdk.evaluationClient({ tenantId: 'acme', projectId: 'shop', apiUrl });

  it.each<[string, string, (client: sdk.EvaluationClient) => Promise<unknown>, unknown?]>([
    ['POST', 'datasets', (client) => client.createDataset({ name: 'A' }), { name: 'A' }],
    ['PATCH', 'evaluators/e', (client) => client.updateEvaluator('e', { name: 'B' }), { name: 'B' }],
    ['GET', 'evaluation-results/r', (client) => client.getEvaluationResult('r')],
    ['POST', 'dataset-items/d/items/bulk', (client) => client.createDatasetItems('d', [{}]), [{}]],
    ['DELETE', 'dataset-items/d/items/i', (client) => client.deleteDatasetItem('d', 'i')],
    ['POST', 'dataset-run-configs/c/run', (client) => client.triggerDatasetRun('c'), {}],
    [
      'POST',
      'evaluation-job-configs',
      (client) => client.triggerBatchEvaluation({ evaluatorIds: ['e'], conversationIds: ['c'] }),
      { evaluatorIds: ['e'], jobFilters: { conversationIds: ['c'] } },
    ],
  ])('sends %s %s', async (method, path, call, body = undefined) => {
    const { url, requests } = await startEcho();
    await call(clientAt(url));
    expect(requests).toMatchObject([{ route: `${method} ${EVALS}/${path}`, body }]);
  });

  it('reads every page of a list', async () => {
    const { url } = await startLoopback((response, { route }) =>
      sendJson(response, { data: [{ id: /page=(\d+)/.exec(route)?.[1] }], pagination: { pages: 2 } }),
    );
    expect(await clientAt(url).listDatasets()).toEqual([{ id: '1' }, { id: '2' }]);
  });

  it("changes one of a suite's evaluators and keeps the rest", async () => {
    const { url } = await startLoopback((response, { body }) =>
      sendJson(response, { data: body ?? { evaluatorIds: ['a', 'b'] } }),
    );
    expect(await clientAt(url).addEvaluatorToSuiteConfig('s', 'c')).toEqual({
      evaluatorIds: ['a', 'b', 'c'],
    });
    expect(await clientAt(url).removeEvaluatorFromSuiteConfig('s', 'a')).toEqual({ evaluatorIds: ['b'] });
  });
});

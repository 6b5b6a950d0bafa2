import { deployAgent, type TestAgent, type TestAgentOptions, type TestServer } from '../testing/index.ts';

export interface TestProject extends TestAgent {
  /** A request to a path under the project's. */
  request: TestServer['request'];
}

export async function deployProject(
  server: TestServer,
  options: TestAgentOptions = { model: [] },
): Promise<TestProject> {
  const agent = await deployAgent(server, options);
  const base = `/manage/tenants/default/projects/${agent.projectId}`;
  return { ...agent, request: (method, path, ...rest) => server.request(method, base + path, ...rest) };
}

import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { configSource, projectSource } from '../testing/projects.ts';

it.each([
  [{}, /^mock\//],
  [{ ANTHROPIC_API_KEY: 'key' }, /^anthropic\//],
  [{ OPENAI_API_KEY: 'key' }, /^openai\//],
  [{ GOOGLE_GENERATIVE_AI_API_KEY: 'key' }, /^google\//],
  [{ CUSTOM_LLM_BASE_URL: 'http://llm.example/v1', CUSTOM_LLM_MODEL: 'small' }, /^custom\/small$/],
])('writes a starter that loads without a warning, with %o', async (env, model) => {
  const folder = new Folder();
  expect((await folder.run(['init', 'new app', '--local'])).stdout).toContain(
    "Next: cd 'new app' && inkeep dev",
  );
  expect(await folder.run(['push', '--json'], { cwd: 'new app', env })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(JSON.parse(folder.read('new app/project.json')).models.base.model).toMatch(model);
});

it('adds only a config to a folder with a project, taking its values from --config', async () => {
  const folder = new Folder({
    'src/index.ts': projectSource(),
    '../base.ts': configSource({
      tenantId: "o'brien",
      agentsApi: { url: 'agents.example', apiKey: 'secret' },
    }),
  });
  await folder.run(['init', '--config', '../base.ts']);
  expect(readdirSync(folder.path).sort()).toEqual(['inkeep.config.ts', 'src']);
  expect(folder.read('inkeep.config.ts')).not.toContain('secret');
  expect((await folder.run(['config', 'list'])).stdout).toBe(
    "tenantId: o'brien\napiUrl: http://agents.example\n",
  );
});

it('never overwrites', async () => {
  const folder = new Folder({ '.inkeeprc.ts': 'mine', 'model.ts': 'mine' });
  expect((await folder.run(['init'])).stderr).toContain('would replace model.ts');
  expect(readdirSync(folder.path).map((name) => folder.read(name))).toEqual(['mine', 'mine']);
});

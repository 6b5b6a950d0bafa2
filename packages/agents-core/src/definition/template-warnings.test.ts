import { expect, it } from 'vitest';
import { readProject } from './read-project.ts';

const contextConfig = { id: 'c', headersSchema: { type: 'object', properties: { 'user-id': {} } } };
const warningsOf = (prompt) =>
  readProject({
    id: 'p',
    name: 'P',
    agents: { a: { id: 'a', name: 'A', prompt, contextConfig } },
  }).warnings.map(({ message }) => message);

it('warns of a header or variable that the agent does not declare', () => {
  expect(warningsOf('{{headers.userid}} {{ user.name }} {{headers.userid}}')).toEqual([
    expect.stringContaining('no header "userid". Did you mean "user-id"?'),
    expect.stringContaining('no variable "user"'),
  ]);
});

it('is silent about declared headers, built-ins and expressions', () => {
  expect(warningsOf("{{headers.user-id}} {{headers}} {{$env.X}} {{headers.other || 'none'}}")).toEqual([]);
});

it("refuses a model's base URL without a scheme", () => {
  const models = { base: { model: 'custom/m', providerOptions: { baseURL: 'localhost:11434/v1' } } };
  expect(() => readProject({ id: 'p', name: 'P', models })).toThrow(
    'models.base.providerOptions.baseURL: Give a URL',
  );
});

import { toStoredForm } from '@tandem/agents-core/stored-form';
import { applyChanges, diffDefinitions } from '@tandem/agents-core/sync';
import { expect, it } from 'vitest';
import { Draft, fixture } from './test-editing.ts';

/** These name other things or are parsed, so they cannot take just any value. */
const FIXED =
  /(^id|Id|type|^runAt|Hash|^cron\w+|jmespath|^required|[Tt]ransform(ation)?|^regex|^content|^filePath|^index|^order)$|^(can(Transfer|Delegate)To|(data|artifact)Components|require\w*)$/;

function altered(value: unknown, key: string): unknown {
  if (FIXED.test(key) && typeof value !== 'object') return value;
  if (typeof value === 'string')
    return key === 'executeCode' ? value.replace('=>', '=> /* new */') : `${value}x`;
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? value + 1 : !value;
  if (Array.isArray(value)) return value.map((item) => altered(item, key));
  const entries = Object.entries(value).map(([name, item]) => [name, altered(item, name)]);
  return Object.fromEntries(entries);
}

it('edits every field of every kind of component in place', async () => {
  const draft = await Draft.of(fixture('every-field'));
  const stored = toStoredForm(draft.definition);
  const changes = diffDefinitions(stored, altered(stored, '')).filter((change) => {
    if (change.path.some((step) => /^(authentication|toolSelection|outputTransform)$/.test(step)))
      return false;
    try {
      return toStoredForm(applyChanges(stored, [change]));
    } catch {
      // One of a fixed set of words.
      return false;
    }
  });
  const { diff } = await draft.reach(toStoredForm(applyChanges(stored, changes)));
  await expect(`${diff}\n`).toMatchFileSnapshot('expected/every-field.diff');
});

it('leaves a secret in the source alone, and does not silently put a hash in its place', async () => {
  const draft = await Draft.of(fixture('every-field'));
  expect(draft.plan(toStoredForm(draft.definition)).diff).toBe('');
  const header = {
    'agents.support.triggers.order-placed.authentication.headers.0': { name: 'x-shop-key', value: 'other' },
  };
  expect(draft.blocked(header)).toEqual([expect.stringMatching(/^parts.ts:\d+ The secret was changed/)]);
  expect(await draft.diff(header, { overwrite: true })).toContain('valueHash');
});

import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { withAliases } from './aliases.ts';

const name = fc.oneof(
  fc.constantFrom('a.b', 'a_b', 'a b', 'one_a_b', '1st', 'é', 'e', '检索', '查找', '', 'x'.repeat(70)),
  fc.string({ unit: 'binary', maxLength: 80 }),
);
const tools = fc.uniqueArray(
  fc.record({ sourceId: fc.constantFrom('one', 'two', 'o.n.e'), sourceName: name }),
  {
    selector: (tool) => JSON.stringify(tool),
  },
);

it('gives any set of tools legal, unique names that do not depend on their order', () => {
  fc.assert(
    fc.property(tools, (sources) => {
      const named = withAliases(sources);
      for (const tool of named) expect(tool.name).toMatch(/^[A-Za-z_][\w-]{0,63}$/);
      expect(new Set(named.map((tool) => tool.name)).size).toBe(sources.length);
      expect(withAliases(sources.toReversed()).toReversed()).toEqual(named);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('keeps a name readable', () => {
  expect(withAliases([{ sourceId: 'f', sourceName: 'Météo du jour' }])[0].name).toBe('Meteo_du_jour');
});

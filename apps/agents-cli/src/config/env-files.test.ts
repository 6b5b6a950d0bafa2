// biome-ignore-all lint/suspicious/noTemplateCurlyInString: env files expand these
import { expect, it } from 'vitest';
import { definitionOf, projectSource, SAVED_FORMS } from '../testing/projects.ts';

const index = projectSource({
  fields: "description: [...'ABCDE'].map((name) => process.env[name]).join('|')",
});

it("ranks the user's file, the real environment, this folder's file and the one above", async () => {
  const files = {
    'app/index.ts': index,
    '../.inkeep/config': 'A=user',
    'app/.env': 'A=own\nB=own\nC=own\nE=${D}-${B}-${GONE:-none}-pa$$word-\\${D}',
    '.env': 'C=above\nD=above',
  };
  const { description } = await definitionOf(files, { cwd: 'app', env: { A: 'real', B: 'real' } });
  expect(description).toBe('user|real|own|above|above-real-none-pa$$word-${D}');
});

it.each(Object.entries(SAVED_FORMS))('reads a .env with %s', async (_form, save) => {
  const env = save('A=é\n# Note\nexport B = "b b"\nC=c # Note\n');
  expect((await definitionOf({ 'index.ts': index, '.env': env })).description).toBe('é|b b|c||');
});

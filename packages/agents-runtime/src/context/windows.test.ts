import { expect, it } from 'vitest';
import { catalogueWindowOf } from '../models/catalogue.ts';
import { ModelError } from '../models/model-error.ts';
import { ContextWindows } from './windows.ts';

it("takes the author's window, else the catalogue's for the model in use, else the default", () => {
  const windows = new ContextWindows(120_000);
  expect(windows.of({ model: 'openai/gpt-4o', providerOptions: { contextWindowSize: 9000 } })).toBe(9000);
  expect(windows.of({ model: 'custom/unknown' }, 'openai/gpt-4o')).toBe(catalogueWindowOf('openai/gpt-4o'));
  expect(windows.of({ model: 'custom/unknown' })).toBe(120_000);
});

it('lets a stated limit lower the window that an author chose, but not raise it', () => {
  const windows = new ContextWindows(120_000);
  const model = 'custom/local';
  const overflow = { detector: 'wording', limit: 8000 } as const;
  windows.learn({ model }, new ModelError('context_overflow', 'Too long.', { model, overflow }));
  const chosen = [undefined, 4000, 16_000].map((size) =>
    windows.of({ model, providerOptions: size ? { contextWindowSize: size } : {} }),
  );
  expect(chosen).toEqual([8000, 4000, 8000]);
});

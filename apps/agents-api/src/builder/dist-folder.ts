import { fileURLToPath } from 'node:url';

/** What the build made: the bundle's own folder, or the repository's `dist` when this runs from source. */
export const DIST_FOLDER = fileURLToPath(
  new URL(import.meta.url.endsWith('.ts') ? '../../../../dist/' : './', import.meta.url),
);

import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';

/** Parses with every scalar as a string. The parser is slow to import, so only projects that need it pay. */
export function parseYaml(text: string): unknown {
  const yaml: typeof Yaml = createRequire(import.meta.url)('yaml');
  return yaml.parse(text, { schema: 'failsafe', logLevel: 'error' });
}

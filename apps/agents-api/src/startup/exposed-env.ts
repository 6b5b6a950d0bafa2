import type { Environment } from '@tandem/agents-core';
import { SETTING_VARIABLES } from './settings.ts';

/** The variables that match a name or a `*` glob. No pattern exposes the server's own settings. */
export function selectExposed(env: Environment, patterns: readonly string[]): Environment {
  const matchers = patterns.map(toMatcher);
  const isExposed = (name: string): boolean =>
    !SETTING_VARIABLES.includes(name) && matchers.some((matcher) => matcher.test(name));
  return Object.fromEntries(Object.entries(env).filter(([name]) => isExposed(name)));
}

function toMatcher(pattern: string): RegExp {
  return new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`);
}

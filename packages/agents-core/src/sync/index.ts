// Comparing and merging definitions. It is pure, and may import only the definition, so browsers can use it.
export type { Conflict, Side } from './conflict.ts';
export { describePath, summarizeChanges } from './describe.ts';
export { applyChanges, type Change, diffDefinitions } from './diff.ts';
export { isSameJson, valueAt } from './json.ts';
export { type MergeInput, type MergeResult, mergeDefinitions } from './merge.ts';

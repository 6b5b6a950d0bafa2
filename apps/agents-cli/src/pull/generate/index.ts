// Turns a definition into TypeScript. Nothing here reads or writes a file. Paths are relative to the
// project's folder, with "/".
export { collectComponents, findShared } from './components.ts';
export { type GeneratedProject, generateComponent, generateEnvironments, generateProject } from './files.ts';
export { type SkippedAgent, withoutIncompleteAgents } from './incomplete-agents.ts';
export { type Declaration, Names } from './names.ts';
export { isPlainFunction } from './plain-function.ts';
export { type PrintOptions, printComponent, printValue } from './print.ts';
export { schemaExpression } from './schemas.ts';
export { FileScope, type Import, printImports, type Scope } from './scope.ts';
export { generateSkillFiles } from './skills.ts';
export { printKey } from './strings.ts';
export { DEFAULT_STYLE, detectStyle, type Style } from './style.ts';
export * from './tree.ts';

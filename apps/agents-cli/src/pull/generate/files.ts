import type { ProjectDefinition } from '@tandem/agents-core/definition';
import { collectComponents } from './components.ts';
import { type SkippedAgent, withoutIncompleteAgents } from './incomplete-agents.ts';
import { Names } from './names.ts';
import { needsTypes } from './needs-types.ts';
import { isPlainFunction } from './plain-function.ts';
import { printComponent, printValue } from './print.ts';
import { schemaExpression } from './schemas.ts';
import { FileScope, type Import, printImports } from './scope.ts';
import { generateSkillFiles } from './skills.ts';
import { DEFAULT_STYLE, type Style } from './style.ts';
import type { Component } from './tree.ts';
import { call, object, reference } from './values.ts';

export interface GeneratedProject {
  /** By path, to be written byte for byte. */
  files: Map<string, string>;
  skipped: SkippedAgent[];
}

/** A function's text cannot be given the types that it lacks, as that would change the definition. */
const UNCHECKED =
  '// @ts-nocheck: `execute` lacks types that `strict` asks for. Add them, and remove this line.';

/** The source of a project, for an empty folder. */
export function generateProject(
  stored: ProjectDefinition,
  { style = DEFAULT_STYLE }: { style?: Style } = {},
): GeneratedProject {
  const { definition, skipped } = withoutIncompleteAgents(stored);
  const names = new Names(collectComponents(definition));
  // Files are given out before any is printed, so that a clash is settled by the definition's order.
  const byFile = new Map(
    [...names.components.values()].map((each) => [names.declarationOf(each).file, each]),
  );
  const files = new Map([
    ...[...byFile].map(([file, component]) => [file, generateComponent(component, names, style)] as const),
    ...generateEnvironments(names, style),
    ...generateSkillFiles(definition),
  ]);
  return { files, skipped };
}

/** The text of a new file at `names.declarationOf(component).file`. A context config's has its `headers` too. */
export function generateComponent(component: Component, names: Names, style: Style): string {
  const declared = names
    .declaredWith(component)
    .map((each) => ({ each, name: names.declarationOf(each).name }));
  const taken = declared.map(({ name }) => name);
  const scope = new FileScope(names.declarationOf(component).file, names, style, { taken });
  const exported = declared.map(({ each, name }) => [name, printComponent(each, { style, scope })] as const);

  return (
    (isUnchecked(component) ? UNCHECKED + style.lineEnd : '') + printFile(scope.imports, exported, style)
  );
}

function isUnchecked({ kind, config }: Component): boolean {
  const [execute, input] = [config.entries.get('execute'), config.entries.get('inputSchema')];
  if (execute?.type !== 'function' || !isPlainFunction(execute.value)) return false;
  if (kind === 'hook') return needsTypes(execute.value, 'hook');
  if (input?.type !== 'schema') return needsTypes(execute.value, 'untyped');
  const written = schemaExpression(input);
  const isZod = written.type === 'call' && written.on !== 'sdk';
  return needsTypes(execute.value, isZod ? Object.keys(input.value.properties ?? {}) : 'untyped');
}

/** The files under `environments/`; none without credentials. */
export function generateEnvironments(names: Names, style: Style): Map<string, string> {
  const credentials = [...names.components.values()].filter(({ kind }) => kind === 'credential');
  if (credentials.length === 0) return new Map();

  const file = 'environments/development.env.ts';
  const path = ['credentialReferences'];
  const byId = object(
    credentials.map((each) => [each.id, reference(each, [...path, each.id])]),
    path,
  );
  const settings = call('sdk', 'registerEnvironmentSettings', [object([['credentials', byId]], path)], path);
  const scope = new FileScope(file, names, style, { taken: ['development'] });
  const development = printValue(settings, { style, scope, column: 'export const development = '.length });

  const imports = [
    { specifier: style.sdkSpecifier, name: 'createEnvironmentSettings' },
    { specifier: `./development.env${style.importExtension}`, name: 'development' },
  ].map((each) => ({ ...each, local: each.name }));
  return new Map([
    [file, printFile(scope.imports, [['development', development]], style)],
    [
      'environments/index.ts',
      printFile(imports, [['envSettings', 'createEnvironmentSettings({ development })']], style),
    ],
  ]);
}

function printFile(
  imports: Import[],
  exported: (readonly [name: string, value: string])[],
  style: Style,
): string {
  const end = (style.semicolons ? ';' : '') + style.lineEnd;
  const statements = exported.map(([name, value]) => `export const ${name} = ${value}${end}`);
  return [printImports(imports, style), ...statements].join(style.lineEnd);
}

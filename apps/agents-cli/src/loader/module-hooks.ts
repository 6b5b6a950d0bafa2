// Node's module hooks. They run in the importing thread where Node has `registerHooks`, and in a thread
// of their own on Node 20, so they keep no state that the importer needs and return `next(…)` untouched.
import { realpathSync } from 'node:fs';
import {
  isBuiltin,
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { isFile } from '../files.ts';
import { displayPath } from '../terminal/output.ts';
import { installedOverlay, installOverlay, type Overlay } from './overlay.ts';
import { describePlace, lineAt } from './place.ts';
import { announceSourceFile, isProjectUrl } from './project-files.ts';
import { candidateFiles, isInstalled, isPathSpecifier, SDK_NAMES } from './resolve-import.ts';
import { parseSourceFile } from './source-file.ts';
import { toJavaScript } from './transform.ts';

const SDK_URL = new URL('./sdk.js', import.meta.url).href;

/** Node calls this where the hooks have a thread of their own. */
export function initialize(overlay: Overlay | undefined): void {
  if (overlay) installOverlay(overlay);
}

export function resolve<Next>(
  specifier: string,
  context: ResolveHookContext,
  next: (specifier: string, context: ResolveHookContext) => Next,
): Next | ResolveFnOutput {
  if (SDK_NAMES.has(specifier)) return { url: SDK_URL, shortCircuit: true };
  // Node would look for a project's first file on the disk, where a new one is not yet.
  if (installedOverlay() && specifier.startsWith('file:') && isProjectUrl(specifier) && !isRequire(context)) {
    return { url: pathToFileURL(realpathSync(fileURLToPath(specifier))).href, shortCircuit: true };
  }
  const { parentURL } = context;
  if (!parentURL || !isProjectUrl(parentURL) || isBuiltin(specifier) || isRequire(context)) {
    return next(specifier, context);
  }

  const importer = fileURLToPath(parentURL);
  const file = candidateFiles(specifier, importer).find(isFile);
  if (file) return { url: pathToFileURL(realpathSync(file)).href, shortCircuit: true };
  if (isPathSpecifier(specifier)) throw importError(specifier, importer, 'Check the path.');

  const packageName = /^(@[^/]+\/)?[^/#:]+(?=\/|$)/.exec(specifier)?.[0];
  if (!packageName || isInstalled(packageName, importer)) return next(specifier, context);
  if (packageName === 'zod') return next(specifier, { ...context, parentURL: import.meta.url });
  throw importError(specifier, importer, `Install ${packageName}, or map it under "paths" in tsconfig.json.`);
}

export function load<Next>(
  url: string,
  context: LoadHookContext,
  next: (url: string, context: LoadHookContext) => Next,
): Next | LoadFnOutput {
  if (!isProjectUrl(url) || isRequire(context)) return next(url, context);
  const path = fileURLToPath(url);
  announceSourceFile(path);
  const source = moduleSource(path);
  return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
}

/** Node 20 does not pass `require` through the hooks, so it is left alone on every version. */
function isRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes('require');
}

/** Gives `undefined` for what Node can be left to load: CommonJS, and all that is not code. */
function moduleSource(path: string): string | undefined {
  if (path.endsWith('.json')) return jsonModule(path);
  if (!/\.(m?[jt]s)(__)?$/.test(path)) return undefined;
  const file = parseSourceFile(path, readTextFile(path));
  return path.endsWith('.js') && !file.syntax.module.hasModuleSyntax ? undefined : toJavaScript(file);
}

function jsonModule(path: string): string {
  const text = readTextFile(path);
  try {
    JSON.parse(text);
  } catch (error) {
    throw new Error(`${displayPath(path)} is not valid JSON: ${error}`);
  }
  return `export default JSON.parse(${JSON.stringify(text)});`;
}

function importError(specifier: string, importer: string, advice: string): Error {
  const text = readTextFile(importer);
  const offsets = ["'", '"', '`'].map((quote) => text.indexOf(quote + specifier + quote));
  const place = { path: importer, line: lineAt(text, Math.max(...offsets)) };
  return new Error(describePlace(place, `Cannot find "${specifier}". ${advice}`, text));
}

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import { displayPath, paint, print } from '../terminal/output.ts';
import { openRemoteProject } from '../versions/open-remote-project.ts';
import type { AddOptions } from './add.ts';

const UI_FOLDER = 'apps/agents-ui/src/ui';

/** Writes the `render` code of one data or artifact component, or of all. It replaces no file. */
export async function addUi(id: string | undefined, options: AddOptions): Promise<void> {
  const remote = await openRemoteProject(options);
  const { dataComponents = {}, artifactComponents = {} } = (await remote.version('main')).definition;
  const components = [...Object.values(dataComponents), ...Object.values(artifactComponents)].filter(
    (component) => component.render?.component.trim() && (id === undefined || component.id === id),
  );
  if (components.length === 0) {
    const which = id === undefined ? '' : ` "${id}"`;
    throw new Error(
      `The project "${remote.id}" has no component${which} with render code. Give one a "render", and push.`,
    );
  }

  const folder = resolve(options.targetPath ?? UI_FOLDER);
  mkdirSync(folder, { recursive: true });
  const taken: string[] = [];
  for (const { name, render } of components) {
    const path = join(folder, `${pascalCase(name) || 'Component'}.tsx`);
    const code = `${render?.component.replace(/\r\n?/g, '\n').trimEnd()}\n`;
    if (!existsSync(path)) writeFileSync(path, code, { flag: 'wx' });
    if (readTextFile(path) !== code) taken.push(displayPath(path));
    else if (!options.quiet) print(`${paint('green', 'Added')} ${displayPath(path)}`);
  }
  if (taken.length > 0)
    throw new Error(`Other code is in ${taken.join(', ')} already. Move it away, or pass --target-path.`);
}

function pascalCase(name: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('')
    .slice(0, 60);
}

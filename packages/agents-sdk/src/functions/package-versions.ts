import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isObject, lookUp, messageOf, type Path } from '@tandem/agents-core/definition';
import { mistake } from '../definition/mistakes.ts';
import { readTextFile } from '../files/text-file.ts';
import { parseYaml } from '../files/yaml.ts';

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** Finds the version of a package that a project uses, in its folder and those above it. Files are read once. */
export class PackageVersions {
  /** Nearest first. */
  readonly #folders: string[];
  readonly #files = new Map<string, unknown>();

  constructor(projectDirectory: string) {
    this.#folders = foldersUpFrom(resolve(projectDirectory));
  }

  /** Asks the lockfiles, then the installed package, then package.json. `path` is where errors point. */
  find(path: Path, name: string): string | undefined {
    const declared = this.#nearest((folder) => inSections(this.#read(folder, 'package.json'), name));
    // A path, an alias or a repository: the registry's package of this name would be other code.
    if (declared && /[:/]/.test(declared) && !declared.startsWith('catalog:')) {
      const message = `package.json has this as "${declared}", but the server installs from the registry only.`;
      throw mistake(path, `${message} Set a published version in dependencies.`);
    }
    return (
      this.#nearest((root) => this.#locked(root, name, declared)) ??
      this.#nearest((folder) => dig(this.#read(folder, `node_modules/${name}/package.json`), 'version')) ??
      (declared?.startsWith('catalog:') ? undefined : declared)
    );
  }

  #locked(root: string, name: string, range: string | undefined): unknown {
    const members = this.#folders
      .slice(0, this.#folders.indexOf(root) + 1)
      .map((folder) => relative(root, folder).replaceAll(sep, '/'));
    const versions = [
      ...inPnpmLock(this.#read(root, 'pnpm-lock.yaml', parsePnpmLock), members, name),
      ...inNpmLock(this.#read(root, 'package-lock.json'), members, name),
      inYarnLock(this.#read(root, 'yarn.lock', String), name, range),
    ];
    return versions.find((version) => typeof version === 'string' && /^\d/.test(version));
  }

  #nearest(look: (folder: string) => unknown): string | undefined {
    for (const folder of this.#folders) {
      const found = look(folder);
      if (typeof found === 'string' && found) return found;
    }
    return undefined;
  }

  #read(folder: string, name: string, parse: (text: string) => unknown = JSON.parse): unknown {
    const file = join(folder, name);
    try {
      if (!this.#files.has(file)) this.#files.set(file, existsSync(file) && parse(readTextFile(file)));
    } catch (error) {
      throw mistake([], `Cannot read package versions from ${file}: ${messageOf(error)}`);
    }
    return this.#files.get(file);
  }
}

/** Parses only the short part before `packages:`, of the last document: pnpm may put its own before it. */
function parsePnpmLock(text: string): unknown {
  return parseYaml(
    text
      .split(/^---$/m)
      .at(-1)
      ?.split(/^packages:/m)[0] ?? '',
  );
}

function inPnpmLock(lock: unknown, members: string[], name: string): unknown[] {
  return [...members.map((member) => dig(lock, 'importers', member || '.')), lock].map((importer) => {
    const entry = inSections(importer, name);
    const version = dig(entry, 'version') ?? entry;
    // Peers follow the version, as in 1.2.3(react@19.0.0) or 1.2.3_react@19.0.0.
    return typeof version === 'string' ? version.split(/[(_]/)[0] : undefined;
  });
}

function inNpmLock(lock: unknown, members: string[], name: string): unknown[] {
  return [
    ...members.map((member) =>
      dig(lock, 'packages', `${member && `${member}/`}node_modules/${name}`, 'version'),
    ),
    dig(lock, 'dependencies', name, 'version'),
  ];
}

/** Yarn 1's format is not YAML, but it and its successor both list `name@range, …:` above an indented version. */
function inYarnLock(lock: unknown, name: string, range: string | undefined): string | undefined {
  if (typeof lock !== 'string' || !range) return undefined;
  const entry = lock.split(/\n(?=\S)/).find((block) => {
    const requests = block.split(/:\n/)[0]?.replaceAll('"', '').split(', ') ?? [];
    return requests.includes(`${name}@${range}`) || requests.includes(`${name}@npm:${range}`);
  });
  return entry?.match(/^ {2}version:? "?([^"\s]+)/m)?.[1];
}

function inSections(manifest: unknown, name: string): unknown {
  return SECTIONS.map((section) => dig(manifest, section, name)).find(Boolean);
}

function dig(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (isObject(parent) ? lookUp(parent, key) : undefined), value);
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

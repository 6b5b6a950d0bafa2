import { isDeepStrictEqual } from 'node:util';
import {
  formatProblem,
  invalidProject,
  type Path,
  type Problem,
  unknownKeyWarning,
  type WireProject,
} from '@tandem/agents-core/definition';
import { PackageVersions } from '../functions/package-versions.ts';
import { traceSource } from './trace.ts';

/** The project's maps of components. */
const KINDS = [
  'agents',
  'tools',
  'functions',
  'functionTools',
  'dataComponents',
  'artifactComponents',
  'externalAgents',
  'credentialReferences',
  'hookDefinitions',
  'hooks',
  'skills',
] as const satisfies (keyof WireProject)[];
type Kind = (typeof KINDS)[number];

/** A definition while builders add themselves to it. Nothing in it has been validated. */
export class Draft {
  readonly versions: PackageVersions;
  readonly #maps = new Map<Kind, ComponentMap>();
  readonly #warnings = new Map<string, Problem>();

  constructor(projectDirectory: string) {
    this.versions = new PackageVersions(projectDirectory);
  }

  get warnings(): Problem[] {
    return [...this.#warnings.values()];
  }

  map(kind: Kind): ComponentMap {
    const map = this.#maps.get(kind) ?? new ComponentMap([kind], this);
    this.#maps.set(kind, map);
    return map;
  }

  components(): Partial<Record<Kind, object>> {
    return Object.fromEntries(KINDS.map((kind) => [kind, this.map(kind).toObject()]));
  }

  warn(problem: Problem): void {
    this.#warnings.set(formatProblem(problem), problem);
  }

  /** Lists the warnings too, since a misspelt key is often why a required one is missing. */
  refusal(problems: Problem[]): Error {
    return invalidProject([...problems, ...this.warnings]);
  }

  /** The config without its unknown keys, each of which earns a warning. */
  known<Config extends object>(path: Path, config: Config, keys: readonly string[]): Config {
    const entries = Object.entries(config).filter(([, value]) => value !== undefined);
    for (const [key] of entries) {
      if (!keys.includes(key)) this.warn(unknownKeyWarning([...path, key], keys));
    }
    return Object.fromEntries(entries.filter(([key]) => keys.includes(key))) as Config;
  }
}

interface Entry {
  sources: Set<object>;
  /** Unset while the component is being defined, which is when a cycle comes back to it. */
  definition?: object;
  overridesOthers?: boolean;
}

/** Components of one kind by id. The first to claim an id keeps it. */
export class ComponentMap {
  readonly #path: Path;
  readonly #draft: Draft;
  readonly #entries = new Map<string, Entry>();

  constructor(path: Path, draft: Draft) {
    this.#path = path;
    this.#draft = draft;
  }

  /** Defines `source` once, however often it is referred to. Returns the id, for use as the reference. */
  add(id: string, source: object, define: (path: Path) => object): string {
    const path = [...this.#path, id];
    const first = this.#entries.get(id);
    if (!first) {
      const entry: Entry = { sources: new Set([source]) };
      this.#entries.set(id, entry);
      traceSource(path, source);
      entry.definition = define(path);
    } else if (!first.sources.has(source) && !first.overridesOthers) {
      first.sources.add(source);
      if (!first.definition || !isDeepStrictEqual(first.definition, define(path))) {
        const message = `Two different components have the id "${id}". The first is kept; rename the other.`;
        this.#draft.warn({ path, message });
      }
    }
    return id;
  }

  get(id: string): object | undefined {
    return this.#entries.get(id)?.definition;
  }

  /** Marks what has been added so far as meant to take the place of later components with the same ids. */
  overrideLaterOnes(): void {
    for (const entry of this.#entries.values()) entry.overridesOthers = true;
  }

  toObject(): object | undefined {
    if (this.#entries.size === 0) return undefined;
    return Object.fromEntries([...this.#entries].map(([id, { definition }]) => [id, definition]));
  }
}

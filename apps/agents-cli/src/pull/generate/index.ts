// Turns a definition into TypeScript. Nothing here reads or writes a file. Paths are relative to the
// project's folder, with "/".
import type { ProjectDefinition } from '@tandem/agents-core/definition';
import type { Component, ComponentKey, SchemaValue, SourceValue } from './tree.ts';

export * from './tree.ts';

/** Every component of the definition, by `keyOf`, the project included. Skips no agent. */
export declare function collectComponents(definition: ProjectDefinition): Map<string, Component>;

/** For each component that an earlier agent has alike, by `keyOf`, that earlier one: one declaration serves both. */
export declare function findShared(components: Map<string, Component>): Map<string, Component>;

export interface Style {
  quote: "'" | '"';
  indent: string;
  semicolons: boolean;
  trailingCommas: boolean;
  lineEnd: '\n' | '\r\n';
  sdkSpecifier: string;
  importExtension: '' | '.js' | '.ts';
}
export declare const DEFAULT_STYLE: Style;
/** The style of these source texts. What they do not show is taken from `fallback`. */
export declare function detectStyle(texts: Iterable<string>, fallback?: Style): Style;

export interface Declaration {
  file: string;
  /** The name under which `file` exports it, or `default`. */
  name: string;
}

/** The one resolver of files and variable names. Seed it with what is on disk before asking it anything. */
export declare class Names {
  constructor(components: Map<string, Component>);
  /** A file that exists, so that no new component gets its path. */
  reserveFile(file: string): void;
  /** A component that is declared already. */
  seed(key: ComponentKey, declaration: Declaration): void;
  /** Where the component is declared. One that was not seeded gets a free file and name, and keeps them. */
  declarationOf(key: ComponentKey): Declaration;
}

/** Gives the identifiers that printed code uses. */
export interface Scope {
  component(key: ComponentKey): string;
  /** An export of the SDK. */
  sdk(name: string): string;
  /** Zod's `z`. */
  zod(): string;
}

export interface Import {
  specifier: string;
  name: string;
  /** Differs from `name` where that is taken in the file. */
  local: string;
}

/** The scope of one file. It records each import that the printed code needs and the file lacks. */
export declare class FileScope implements Scope {
  /** `taken` are the identifiers that the file has. `known` gives its identifier for what it imports already. */
  constructor(
    file: string,
    names: Names,
    style: Style,
    existing?: {
      taken?: Iterable<string>;
      known?: { [Key in keyof Scope]?: (...args: Parameters<Scope[Key]>) => string | undefined };
    },
  );
  readonly imports: Import[];
  component(key: ComponentKey): string;
  sdk(name: string): string;
  zod(): string;
}
/** One statement per specifier, packages first, each with its line end. */
export declare function printImports(imports: Import[], style: Style): string;

export interface PrintOptions {
  style: Style;
  scope: Scope;
  /** The white space that starts the line on which the value starts. */
  indentation?: string;
  /** How much of that line is used before the value. */
  column?: number;
}
/** The value as an expression, with the style's line ends. Do not indent it further: that would change its strings. */
export declare function printValue(value: SourceValue, options: PrintOptions): string;
/** A property's name, quoted or computed if need be. */
export declare function printKey(key: string, style: Style): string;
/** Calls of Zod where they convert to the very same JSON, else a literal. */
export declare function schemaExpression(schema: SchemaValue): SourceValue;
/** Whether the text is one function that can stand in a file as it is. */
export declare function isPlainFunction(source: string): boolean;

/** The text of a new file at `names.declarationOf(component).file`. A context config's has its `headers` too. */
export declare function generateComponent(component: Component, names: Names, style: Style): string;
/** The files under `skills/`, to be written byte for byte. */
export declare function generateSkillFiles(definition: ProjectDefinition): Map<string, string>;
/** The files under `environments/`; none without credentials. */
export declare function generateEnvironments(names: Names, style: Style): Map<string, string>;

export interface SkippedAgent {
  agentId: string;
  reason: string;
}
/** Leaves out each agent that cannot run, with its hooks, unless an agent that stays delegates to it. */
export declare function withoutIncompleteAgents(definition: ProjectDefinition): {
  definition: ProjectDefinition;
  skipped: SkippedAgent[];
};
export declare function generateProject(
  definition: ProjectDefinition,
  options?: { style?: Style },
): { files: Map<string, string>; skipped: SkippedAgent[] };

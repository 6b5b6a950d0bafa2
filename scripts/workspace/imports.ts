import type { Workspace } from './read-workspace.ts';

interface Boundary {
  files: RegExp;
  forbids: RegExp;
  reason: string;
}

/** It ships as static files, so all that it imports is needed only to build it. */
const BUILDER = 'apps/agents-manage-ui';

const BOUNDARIES: Boundary[] = [
  {
    files: /^packages\/agents-core\//,
    forbids: /^@tandem\//,
    reason: 'the core depends on no other part of the workspace',
  },
  {
    files: /^packages\/agents-core\/src\/(definition\/|errors\.ts)/,
    forbids: /^(?!zod$|\.\/packages\/agents-core\/src\/(definition\/|errors\.ts))/,
    reason: 'the definition entry needs only zod, so that the SDK and browsers can share it',
  },
  {
    files: /^packages\/agents-runtime\//,
    forbids: /^@tandem\/(?!agents-core(\/|$))/,
    reason: 'of the workspace, the runtime depends only on the core',
  },
  {
    files: /^packages\/agents-runtime\//,
    forbids: /^(hono|@hono|drizzle-[\w-]+|postgres)(\/|$)/,
    reason: 'the runtime knows no HTTP server and writes no SQL',
  },
  {
    files: /^packages\/agents-sdk\//,
    forbids: /^@tandem\/(?!agents-core\/definition$)/,
    reason: "of the workspace, the SDK depends only on the core's definition entry",
  },
  { files: /^apps\/agents-api\//, forbids: /^@tandem\/agents-cli/, reason: 'the CLI depends on the server' },
  {
    files: /^apps\/agents-manage-ui\//,
    forbids: /^(node:|@tandem\/(?!agents-core\/(definition|sync)$))/,
    reason: "the builder runs in a browser, with only the core's definition and sync entries",
  },
];

/** Imports point one way, and a package declares what it imports. */
export function checkImports({ packages, imports }: Workspace): string[] {
  return [...imports].flatMap(([file, specifiers]) => {
    const folder = file.split('/', 2).join('/');
    const manifest = packages.get(folder);
    const declared =
      folder === BUILDER
        ? { ...manifest?.devDependencies }
        : { ...manifest?.dependencies, ...manifest?.optionalDependencies };

    function objectionTo(specifier: string): string | undefined {
      const boundary = BOUNDARIES.find(({ files, forbids }) => files.test(file) && forbids.test(specifier));
      if (boundary) return boundary.reason;
      if (specifier.startsWith('node:') || specifier === './package.json') return undefined;
      if (specifier.startsWith('./')) {
        return specifier.startsWith(`./${folder}/`) ? undefined : 'another package is imported by its name';
      }
      const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
      return name in declared ? undefined : `it is not among the dependencies in ${folder}/package.json`;
    }

    return specifiers.flatMap((specifier) => {
      const objection = objectionTo(specifier);
      return objection ? [`${file} imports ${specifier}, but ${objection}.`] : [];
    });
  });
}

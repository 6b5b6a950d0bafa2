import type { Workspace } from './read-workspace.ts';

/** Importing Drizzle's hundreds of modules one by one costs most of a second and 100 MB at every start. */
export const BUNDLED_PACKAGES = ['drizzle-orm'];

/** The root is what users install, so it lists exactly the third-party packages that its bundle leaves out. */
export function checkDependencies(workspace: Workspace): string[] {
  const { dependencies, optionalDependencies, devDependencies } = workspace.root;
  const pnpmOnly = Object.entries({ ...dependencies, ...optionalDependencies, ...devDependencies })
    .filter(([, range]) => /^(workspace|catalog):/.test(range))
    .map(([name, range]) => `package.json has ${name} at "${range}", which npm cannot install.`);
  return [...pnpmOnly, ...compare(workspace, 'dependencies'), ...compare(workspace, 'optionalDependencies')];
}

function compare({ root, packages }: Workspace, field: 'dependencies' | 'optionalDependencies'): string[] {
  const listed = root[field] ?? {};
  const needed = [...packages].flatMap(([folder, manifest]) =>
    Object.entries(manifest[field] ?? {})
      .filter(([name, version]) => !version.startsWith('workspace:') && !BUNDLED_PACKAGES.includes(name))
      .map(([name, version]) => ({ folder, name, version })),
  );
  return [
    ...needed
      .filter(({ name, version }) => listed[name] !== version)
      .map(
        ({ folder, name, version }) => `package.json needs ${name} ${version} in ${field}, as ${folder} has.`,
      ),
    ...Object.keys(listed)
      .filter((name) => !needed.some((each) => each.name === name))
      .map((name) => `package.json has ${name} in ${field}, but no package does. Remove it.`),
  ];
}

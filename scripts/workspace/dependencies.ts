import type { Workspace } from './read-workspace.ts';

/** The root is what users install, and its bundle leaves third-party packages out, so it lists exactly those. */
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
      .filter(([, version]) => !version.startsWith('workspace:'))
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

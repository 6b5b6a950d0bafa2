export interface ProjectLocation {
  projectDirectory: string;
  /** The folder of `inkeep.config.ts`. */
  configDirectory?: string;
}

// A loader may evaluate this module once for itself and once for the project, so the two meet on a global.
const LOCATION = Symbol.for('tandem.projectLocation');
const shared: typeof globalThis & { [LOCATION]?: ProjectLocation } = globalThis;

/** Says where the project that is about to be imported lies, for relative skill paths and package versions. */
export function setProjectLocation(location: ProjectLocation): void {
  shared[LOCATION] = location;
}

export function getProjectLocation(): ProjectLocation {
  return shared[LOCATION] ?? { projectDirectory: process.cwd() };
}

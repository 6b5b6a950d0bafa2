import {
  type Path,
  type ProjectDefinition,
  SKILL_ENTRY_FILE,
  type SkillFile,
} from '@tandem/agents-core/definition';
import {
  compareSkillPaths,
  isReadFromFolder,
  type SkillFileRule,
} from '@tandem/agents-sdk/generator-support';
import { isPortableFileName } from './reserved-names.ts';
import type { SourceValue } from './tree.ts';
import { call, json, literal } from './values.ts';

const FOLDER = 'skills';
/** Leaves room for the project's folder within macOS's limit of 1024 bytes. */
const MAX_PATH_BYTES = 400;

/** The files under `skills/`, to be written byte for byte. */
export function generateSkillFiles({ skills = {} }: ProjectDefinition): Map<string, string> {
  return new Map(
    Object.entries(skills).flatMap(([id, { files }]) =>
      filesOnDisk(files).map(({ filePath, content }) => [`${FOLDER}/${id}/${filePath}`, content]),
    ),
  );
}

/** `loadSkills('skills')`, with rules for each skill that its folder alone would not give back exactly. */
export function loadSkillsCall(
  skills: NonNullable<ProjectDefinition['skills']>,
  path: Path,
): SourceValue | undefined {
  if (Object.keys(skills).length === 0) return undefined;
  const ruled = Object.entries(skills)
    .map(([id, { files }]) => [id, rulesFor(files)] as const)
    .filter(([, rules]) => rules.length > 0);
  const rules = ruled.length > 0 ? [json(Object.fromEntries(ruled), path)] : [];
  return call('sdk', 'loadSkills', [literal(FOLDER, path), ...rules], path);
}

/** A rule for each file, up to the last one that is out of the folder's order or cannot simply be read. */
function rulesFor(files: SkillFile[]): SkillFileRule[] {
  const onDisk = new Set(filesOnDisk(files));
  const rules = files.map((file): SkillFileRule => {
    const { filePath, content } = file;
    if (!onDisk.has(file)) return file;
    return /^\uFEFF|\r/.test(content) ? { filePath, verbatim: true } : filePath;
  });
  const lastNeeded = rules.findLastIndex((rule, index) => {
    const next = files[index + 1];
    return typeof rule !== 'string' || (next && compareSkillPaths(rule, next.filePath) > 0);
  });
  return rules.slice(0, lastNeeded + 1);
}

/** Those that every system can hold side by side, and that the SDK reads. */
function filesOnDisk(files: SkillFile[]): SkillFile[] {
  /** Each file and folder so far, by its path in lower case. A folder's spelling ends in "/". */
  const spellings = new Map([[SKILL_ENTRY_FILE.toLowerCase(), SKILL_ENTRY_FILE]]);
  return files.filter(({ filePath }) => {
    const names = filePath.split('/');
    const places = names.map((_, index) => {
      const place = names.slice(0, index + 1).join('/');
      return [place.toLowerCase(), place === filePath ? place : `${place}/`] as const;
    });
    const fits =
      isReadFromFolder(filePath) &&
      names.every(isPortableFileName) &&
      Buffer.byteLength(filePath) <= MAX_PATH_BYTES &&
      places.every(([place, spelling]) => (spellings.get(place) ?? spelling) === spelling);
    if (fits) for (const [place, spelling] of places) spellings.set(place, spelling);
    return fits;
  });
}

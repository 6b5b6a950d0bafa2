import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SKILL_ENTRY_FILE, type SkillFile } from '@tandem/agents-core/definition';
import { decodeText, readTextFile } from '../files/text-file.ts';

/** Written by file managers, not by authors. */
const LITTER = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

// Kept beside the list of files, so that a loaded skill stays plain data and `{ ...skill }` keeps its warnings.
const omissions = new WeakMap<readonly SkillFile[], string[]>();

type Finding = SkillFile | { filePath: string; leftOutBecause: string };

/** A file of the folder, one to read with its line ends and byte-order mark, or one that is given here. */
export type SkillFileRule = string | { filePath: string; verbatim: boolean } | SkillFile;

/**
 * Reads a skill's folder: the files that have `rules`, then SKILL.md, then the others by path. Links may
 * lead anywhere under `skillsRoot`.
 */
export function readSkillFiles(
  folder: string,
  skillsRoot: string,
  rules: readonly SkillFileRule[] = [],
): SkillFile[] {
  // The server looks for the front matter on the first line.
  const content = readTextFile(join(folder, SKILL_ENTRY_FILE)).trimStart();
  const files = [{ filePath: SKILL_ENTRY_FILE, content }];
  const leftOut: string[] = [];
  const start = realpathSync(folder);
  for (const finding of walk(start, '', [start, realpathSync(skillsRoot)], [start])) {
    if ('content' in finding) files.push(finding);
    else leftOut.push(`${finding.filePath} is left out, because ${finding.leftOutBecause}.`);
  }
  const ruled = applyRules(folder, files, rules);
  omissions.set(ruled, leftOut);
  return ruled;
}

/** A rule reaches only files that were found, so it cannot lead out of the folder, and outlives its file. */
function applyRules(folder: string, files: SkillFile[], rules: readonly SkillFileRule[]): SkillFile[] {
  const others = new Map(files.map((file) => [file.filePath, file]));
  const first = rules.flatMap((rule) => {
    const filePath = typeof rule === 'string' ? rule : rule.filePath;
    const found = others.get(filePath);
    others.delete(filePath);
    if (typeof rule === 'string') return found ?? [];
    if ('content' in rule) return rule;
    if (!rule.verbatim) return found ?? [];
    return found ? { filePath, content: readFileSync(join(folder, filePath), 'utf8') } : [];
  });
  return [...first, ...others.values()];
}

/** The order in which a folder's files are read. */
export function compareSkillPaths(left: string, right: string): number {
  const rank = (path: string): string => (path === SKILL_ENTRY_FILE ? '' : path.replaceAll('/', '\0'));
  return rank(left) < rank(right) ? -1 : 1;
}

/** Whether a text file at this path in a skill's folder is read, and under this very path. */
export function isReadFromFolder(filePath: string): boolean {
  const isRead = (name: string): boolean => !LITTER.has(name) && !reasonToSkipName(name);
  return filePath === filePath.normalize() && filePath.split('/').every(isRead);
}

/** Says, of files that `readSkillFiles` returned, what else was in their folder. */
export function omissionsFrom(files: readonly SkillFile[]): string[] {
  return omissions.get(files) ?? [];
}

function* walk(folder: string, prefix: string, roots: string[], parents: string[]): Generator<Finding> {
  for (const name of readdirSync(folder).sort((a, b) => (a.normalize() < b.normalize() ? -1 : 1))) {
    // macOS may spell an accent as two characters.
    const filePath = `${prefix}${name.normalize()}`;
    if (filePath === SKILL_ENTRY_FILE || LITTER.has(name)) continue;

    const path = join(folder, name);
    const leftOutBecause = reasonToSkipName(name) ?? reasonToSkip(path, roots, parents);
    if (leftOutBecause) yield { filePath, leftOutBecause };
    else if (statSync(path).isFile()) yield readFile(path, filePath);
    else yield* walk(path, `${filePath}/`, roots, [...parents, realpathSync(path)]);
  }
}

function reasonToSkipName(name: string): string | undefined {
  if (name.startsWith('.')) return 'hidden files often hold secrets';
  return name === 'node_modules' ? 'it holds installed packages' : undefined;
}

function reasonToSkip(path: string, roots: string[], parents: string[]): string | undefined {
  if (!existsSync(path)) return 'it is a broken link';

  const target = realpathSync(path);
  if (parents.includes(target)) return 'it links to a folder that contains it';
  if (!roots.some((root) => target.startsWith(root + sep))) return 'it links out of the skills folder';
  const stats = statSync(target);
  return stats.isFile() || stats.isDirectory() ? undefined : 'it is not a regular file';
}

function readFile(path: string, filePath: string): Finding {
  const content = decodeText(readFileSync(path));
  if (content === undefined) return { filePath, leftOutBecause: 'it is not UTF-8 or UTF-16 text' };
  return { filePath, content };
}

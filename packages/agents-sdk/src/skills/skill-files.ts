import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { SKILL_ENTRY_FILE, type SkillFile } from '@tandem/agents-core/definition';
import { decodeText, readTextFile } from '../files/text-file.ts';

/** Written by file managers, not by authors. */
const LITTER = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

// Kept beside the list of files, so that a loaded skill stays plain data and `{ ...skill }` keeps its warnings.
const omissions = new WeakMap<readonly SkillFile[], string[]>();

type Finding = SkillFile | { filePath: string; leftOutBecause: string };

/** Reads a skill's folder: SKILL.md, then the other files by path. Links may lead anywhere under `skillsRoot`. */
export function readSkillFiles(folder: string, skillsRoot: string): SkillFile[] {
  // The server looks for the front matter on the first line.
  const content = readTextFile(join(folder, SKILL_ENTRY_FILE)).trimStart();
  const files = [{ filePath: SKILL_ENTRY_FILE, content }];
  const leftOut: string[] = [];
  const start = realpathSync(folder);
  for (const finding of walk(start, '', [start, realpathSync(skillsRoot)], [start])) {
    if ('content' in finding) files.push(finding);
    else leftOut.push(`${finding.filePath} is left out, because ${finding.leftOutBecause}.`);
  }
  omissions.set(files, leftOut);
  return files;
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
    const leftOutBecause = reasonToSkip(path, roots, parents);
    if (leftOutBecause) yield { filePath, leftOutBecause };
    else if (statSync(path).isFile()) yield readFile(path, filePath);
    else yield* walk(path, `${filePath}/`, roots, [...parents, realpathSync(path)]);
  }
}

function reasonToSkip(path: string, roots: string[], parents: string[]): string | undefined {
  if (basename(path).startsWith('.')) return 'hidden files often hold secrets';
  if (basename(path) === 'node_modules') return 'it holds installed packages';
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

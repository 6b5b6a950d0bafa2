import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Folder } from '../../testing/cli.ts';
import { SAVED_FORMS } from '../../testing/projects.ts';
import { Workspace } from './workspace.ts';
import { resumeWrite, writeFiles } from './write-files.ts';

function changed(folder: Folder, texts: Record<string, string | undefined>): Workspace {
  const workspace = new Workspace(folder.path);
  for (const [name, text] of Object.entries(texts)) workspace.set(join(folder.path, name), text);
  return workspace;
}

it.each(Object.entries(SAVED_FORMS))('keeps a file in %s', (_, save) => {
  const folder = new Folder({ 'a.ts': save('// café\none\n') });
  writeFiles(changed(folder, { 'a.ts': '// café\ntwo\nthree 😀\n' }));
  expect(readFileSync(join(folder.path, 'a.ts'))).toEqual(save('// café\ntwo\nthree 😀\n'));
});

it('keeps mixed line ends and the mode', () => {
  const folder = new Folder({ 'a.ts': 'one\r\ntwo\nthree\r\n' });
  chmodSync(join(folder.path, 'a.ts'), 0o750);
  writeFiles(changed(folder, { 'a.ts': 'one\ntwo\nnew\nthree\n' }));
  expect(folder.read('a.ts')).toBe('one\r\ntwo\nnew\r\nthree\r\n');
  expect(statSync(join(folder.path, 'a.ts')).mode & 0o777).toBe(0o750);
});

it('backs up what it replaces or deletes, and removes the folders that it empties', () => {
  const folder = new Folder({ 'a.ts': 'old', 'deep/er/b.ts': 'mine' });
  const { backupDirectory = '' } = writeFiles(changed(folder, { 'a.ts': 'new', 'deep/er/b.ts': undefined }));
  expect(readdirSync(folder.path).sort()).toEqual(['.inkeep', 'a.ts']);
  expect(
    ['a.ts.bak', 'deep/er/b.ts.bak'].map((name) => readFileSync(join(backupDirectory, name), 'utf8')),
  ).toEqual(['old', 'mine']);
  expect(folder.read('.inkeep/.gitignore')).toBe('*\n');
});

it('keeps the latest backups of changed values, and every one that holds more', () => {
  const folder = new Folder({ 'a.ts': '// Why.\nfirst', 'b.ts': 'mine', 'c.ts': 'code' });
  const lasting = [
    writeFiles(changed(folder, { 'a.ts': 'first' })),
    writeFiles(changed(folder, { 'b.ts': undefined })),
    writeFiles(changed(folder, { 'c.ts': 'value' }), { isLasting: true }),
  ];
  const routine = Array.from({ length: 25 }, (_, index) =>
    writeFiles(changed(folder, { 'a.ts': `${index}` })),
  );
  expect(readdirSync(join(folder.path, '.inkeep/backups/recent'))).toHaveLength(20);
  for (const { backupDirectory = '' } of [...lasting, ...routine.slice(-5)])
    expect(existsSync(backupDirectory)).toBe(true);
});

it('writes nothing if a file has changed since it was read', () => {
  const folder = new Folder({ 'a.ts': 'old', 'b.ts': 'old' });
  const workspace = changed(folder, { 'a.ts': 'new', 'b.ts': 'new' });
  folder.write({ 'b.ts': 'typed meanwhile' });
  expect(() => writeFiles(workspace)).toThrow(/b\.ts changed during the pull/);
  expect([folder.read('a.ts'), folder.read('b.ts')]).toEqual(['old', 'typed meanwhile']);
});

it.each(['../outside/a.ts', 'linked/a.ts', 'linked/new/a.ts'])(
  'writes nothing if %s leads out of the project',
  (name) => {
    const folder = new Folder();
    mkdirSync(join(folder.home, 'outside'));
    symlinkSync(join(folder.home, 'outside'), join(folder.path, 'linked'));
    expect(() => writeFiles(changed(folder, { 'index.ts': 'new', [name]: 'new' }))).toThrow(/leads out of/);
    expect(readdirSync(join(folder.home, 'outside'))).toEqual([]);
    expect(existsSync(join(folder.path, 'index.ts'))).toBe(false);
  },
);

it('goes on from an interruption, but not over what was typed since', () => {
  // A file in the place of a folder stops the write after its first file.
  const folder = new Folder({ b: '', 'c.ts': 'old', 'd.ts': 'old' });
  const texts = { 'a.ts': 'new', 'b/b.ts': 'new', 'c.ts': 'new', 'd.ts': 'new' };
  expect(() => writeFiles(changed(folder, texts))).toThrow();
  rmSync(join(folder.path, 'b'));
  folder.write({ 'd.ts': 'typed since' });

  const workspace = new Workspace(folder.path);
  expect(resumeWrite(workspace)).toBe(true);
  writeFiles(workspace);
  expect(Object.keys(texts).map((name) => folder.read(name))).toEqual(['new', 'new', 'new', 'typed since']);
  expect(resumeWrite(new Workspace(folder.path))).toBe(false);
});

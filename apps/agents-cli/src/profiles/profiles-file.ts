import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { formatProblem, lookUp, messageOf, parseLeniently, unknownKeyWarning } from '@tandem/agents-core';
import { readTextFile } from '@tandem/agents-sdk/loader-support';
import type { Document } from 'yaml';
import { z } from 'zod';
import { rewriteTextFile } from '../config/rewrite-text-file.ts';
import { isFile } from '../files.ts';
import { printWarning } from '../terminal/output.ts';

export const PROFILE_NAME = /^[a-z0-9-]{1,64}$/;
export const NAME_ADVICE = "Use up to 64 lower-case letters, digits and hyphens in a profile's name.";

const profileSchema = z.object({
  remote: z.union(
    [z.literal('cloud'), z.object({ api: z.string().trim().min(1), manageUi: z.string().trim().optional() })],
    'Give { api, manageUi? } with the URLs of a server.',
  ),
  credential: z.string().optional(),
  environment: z.string().optional(),
});
export type Profile = z.infer<typeof profileSchema>;

const profilesSchema = z.object({
  activeProfile: z.string().optional(),
  profiles: z.record(z.string().regex(PROFILE_NAME, NAME_ADVICE), profileSchema).optional(),
});

export interface Profiles {
  activeProfile: string | undefined;
  profiles: Record<string, Profile>;
}

export function profilesPath(): string {
  return join(homedir(), '.inkeep', 'profiles.yaml');
}

export async function readProfiles(): Promise<Profiles> {
  const path = profilesPath();
  if (!isFile(path)) return { activeProfile: undefined, profiles: {} };
  // An entry with nothing after its colon is unset.
  const content = (await parse(readTextFile(path))).toJS({
    reviver: (_key, value) => (value === '' ? undefined : value),
  });
  const parsed = parseLeniently(profilesSchema, content ?? {}, (key, knownKeys) =>
    printWarning(`${path}: ${formatProblem(unknownKeyWarning(key, knownKeys))}`),
  );
  if (!parsed.success)
    throw new Error(`${path} is not valid:\n- ${parsed.problems.map(formatProblem).join('\n- ')}`);
  return { activeProfile: parsed.data.activeProfile, profiles: parsed.data.profiles ?? {} };
}

export function requireProfile({ profiles }: Profiles, name: string): Profile {
  const profile = lookUp(profiles, name);
  if (profile) return profile;
  const names = Object.keys(profiles);
  const advice =
    names.length > 0
      ? `Run "inkeep profile use" with one of: ${names.join(', ')}.`
      : 'Run "inkeep profile add".';
  throw new Error(`There is no profile "${name}" in ${profilesPath()}. ${advice}`);
}

/** Keeps the file's comments, encoding and line ends. */
export async function editProfiles(edit: (document: Document) => void): Promise<void> {
  const path = profilesPath();
  const document = await parse(isFile(path) ? readTextFile(path) : '');
  edit(document);
  const text = document.toString({ lineWidth: 0 });
  if (isFile(path)) {
    return rewriteTextFile(path, (before) => {
      const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
      return mark + (before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
    });
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o600 });
}

/** Every scalar is read as text, since `2026` and `true` are names like any other. */
async function parse(text: string): Promise<Document> {
  const { parseDocument } = await import('yaml');
  const document = parseDocument(text, { schema: 'failsafe' });
  const [error] = document.errors;
  if (error) throw new Error(`${profilesPath()} is not valid YAML. ${messageOf(error)}`);
  return document;
}

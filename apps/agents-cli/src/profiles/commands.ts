import { lookUp } from '@tandem/agents-core';
import { isMap } from 'yaml';
import { DEFAULT_API_URL, normaliseUrl } from '../config/connection.ts';
import { paint, print, printNote, printTable, printWarning } from '../terminal/output.ts';
import { askText, isInteractive } from '../terminal/prompts.ts';
import {
  editProfiles,
  NAME_ADVICE,
  PROFILE_NAME,
  type Profile,
  readProfiles,
  requireProfile,
} from './profiles-file.ts';

interface AddOptions {
  agentsApiUrl?: string;
  manageUiUrl?: string;
}

export async function listProfiles(): Promise<void> {
  const { activeProfile, profiles } = await readProfiles();
  const rows = Object.entries(profiles).map(([name, profile]) => [
    name,
    serverOf(profile),
    name === activeProfile ? 'active' : '',
  ]);
  if (activeProfile && !lookUp(profiles, activeProfile))
    printWarning(`activeProfile is "${activeProfile}", and there is no such profile.`);
  if (rows.length === 0) return printNote('There are no profiles. Run "inkeep profile add".');
  printTable(['NAME', 'SERVER', ''], rows);
}

export async function addProfile(givenName: string | undefined, options: AddOptions): Promise<void> {
  const name = givenName ?? (await ask("The profile's name", 'local', 'Give the profile a name.'));
  if (!PROFILE_NAME.test(name)) throw new Error(NAME_ADVICE);
  const { profiles } = await readProfiles();
  if (lookUp(profiles, name)) throw new Error(`There is a profile "${name}" already. Remove it first.`);
  const url =
    options.agentsApiUrl ??
    (await ask("The server's URL", DEFAULT_API_URL, 'Pass the server as --agents-api-url.'));
  const remote = {
    api: normaliseUrl(url),
    manageUi: options.manageUiUrl && normaliseUrl(options.manageUiUrl),
  };

  await editProfiles((document) => {
    if (!isMap(document.contents)) document.contents = document.createNode({});
    if (!isMap(document.get('profiles'))) document.set('profiles', document.createNode({}));
    document.setIn(['profiles', name], document.createNode({ remote }));
  });
  print(`${paint('green', 'Added')} ${name}. Pass --profile ${name}, or run "inkeep profile use ${name}".`);
}

export async function useProfile(name: string): Promise<void> {
  const profile = requireProfile(await readProfiles(), name);
  await editProfiles((document) => document.set('activeProfile', name));
  print(`${paint('green', 'Using')} ${name} (${serverOf(profile)})`);
}

export async function printCurrentProfile(): Promise<void> {
  const file = await readProfiles();
  if (!file.activeProfile) throw new Error('No profile is active. Run "inkeep profile use <name>".');
  printTable(['NAME', 'SERVER'], [[file.activeProfile, serverOf(requireProfile(file, file.activeProfile))]]);
}

export async function removeProfile(name: string): Promise<void> {
  const file = await readProfiles();
  requireProfile(file, name);
  const wasActive = file.activeProfile === name;
  await editProfiles((document) => {
    document.deleteIn(['profiles', name]);
    if (wasActive) document.delete('activeProfile');
  });
  print(`${paint('green', 'Removed')} ${name}${wasActive ? '. No profile is active now.' : ''}`);
}

function serverOf({ remote }: Profile): string {
  return remote === 'cloud' ? remote : remote.api;
}

function ask(question: string, suggestion: string, refusal: string): Promise<string> {
  if (isInteractive()) return askText(question, suggestion);
  throw new Error(refusal);
}

// Migrates the database that a server would use with this environment, as a server does when it starts.
import { messageOf } from '@tandem/agents-core';
import { openDatabase } from '../src/startup/database.ts';
import { createLogger } from '../src/startup/logger.ts';
import { loadSettings } from '../src/startup/settings.ts';

try {
  const settings = loadSettings(process.env);
  const { stores } = await openDatabase(settings, createLogger(settings));
  await stores.close();
  console.log('Both stores are up to date.');
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}

import { createRequire, syncBuiltinESMExports } from 'node:module';

const require = createRequire(import.meta.url);

function deny(owner: object, names: string[], action: string): void {
  for (const name of names) {
    Reflect.set(owner, name, () => {
      throw new Error(`The sandbox does not allow ${action}.`);
    });
  }
}

/** Closes the ways to other processes and to the disk that Node's permission model leaves open. */
export function lockDown(): void {
  for (const name of Object.keys(process.env)) delete process.env[name];
  deny(process, ['kill', '_kill', '_debugProcess'], 'signalling processes');
  deny(require('node:os'), ['setPriority'], 'changing the priority of processes');
  // Each of these can create a file: a V8 log, a trace log, a Unix socket.
  deny(require('node:v8'), ['setFlagsFromString', 'setHeapSnapshotNearHeapLimit'], 'changing V8 settings');
  deny(require('node:trace_events'), ['createTracing'], 'tracing');
  deny(require('node:net').Server.prototype, ['listen', '_listen2'], 'listening for connections');
  syncBuiltinESMExports();
}

const PERMISSIONS: Record<string, string> = {
  FileSystemRead: 'reading files outside its own dependencies',
  FileSystemWrite: 'writing files',
  ChildProcess: 'starting processes',
  WorkerThreads: 'starting threads',
};

/** Node's own advice is to pass a command-line flag, which a function's author cannot do. */
export function explainRefusal(error: Error): string | undefined {
  const { code, permission } = error as { code?: string; permission?: string };
  if (code === 'ERR_ACCESS_DENIED') {
    return `The sandbox does not allow ${PERMISSIONS[permission ?? ''] ?? 'this operation'}.`;
  }
  if (code === 'MODULE_NOT_FOUND' || code === 'ERR_MODULE_NOT_FOUND') {
    const name = /'([^']+)'/.exec(error.message)?.[1];
    return `Cannot find "${name}". Only Node's own modules and the packages in the function's "dependencies" can be loaded.`;
  }
  return undefined;
}

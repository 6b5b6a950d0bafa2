const OWN_FOLDER_URL = new URL('.', import.meta.url).href;
const CHANNEL = 'tandem.source-files';

/** Whether a module is the user's own source, as opposed to this program or an installed package. */
export function isProjectUrl(url: string): boolean {
  if (!url.startsWith('file:') || url.startsWith(OWN_FOLDER_URL)) return false;
  return !url.includes('/node_modules/') || url.endsWith('.ts');
}

export function announceSourceFile(path: string): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(path);
  channel.close();
}

/** Tells of each source file that any thread of this process loads, until the returned function is called. */
export function onSourceFile(listener: (path: string) => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => listener(data);
  return () => channel.close();
}

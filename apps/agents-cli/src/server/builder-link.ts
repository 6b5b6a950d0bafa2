import { spawn } from 'node:child_process';
import { printWarning } from '../terminal/output.ts';

/** The builder's page for a project's agents, or else for the tenant's projects. */
export function builderUrl(origin: string, tenantId: string, projectId?: string): string {
  const project = projectId === undefined ? '' : `/${encodeURIComponent(projectId)}/agents`;
  return `${origin}/${encodeURIComponent(tenantId)}/projects${project}`;
}

/** Opens it in the program that `BROWSER` names, or else in the system's browser. No shell reads the URL. */
export function openInBrowser(url: string): void {
  const [command, ...args] = opener();
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => printWarning(`Could not start ${command}. Open the link yourself, or set BROWSER.`))
    .unref();
}

function opener(): [string, ...string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

import type { Environment } from '@tandem/agents-core';
import { misconfigured } from './model-error.ts';
import type { ConnectionOptions } from './model-options.ts';
import { type Connection, REMOTE_PROVIDERS, type RemoteProvider } from './providers.ts';

export const ALLOWED_HOSTS = 'INKEEP_ALLOWED_MODEL_HOSTS';

export interface Destination {
  /** `provider/name`, as the project wrote it. */
  model: string;
  /** Who carries the request, which is the gateway for some `anthropic/…`, `openai/…` and `google/…`. */
  provider: RemoteProvider;
  options: ConnectionOptions;
}

/** Decides where a request goes and whether the server's key goes with it. */
export function resolveConnection(
  destination: Destination,
  env: Environment,
): { connection: Connection; warnings: string[] } {
  const { model, provider, options } = destination;
  const { keyVariable, urlVariable, defaultUrl } = REMOTE_PROVIDERS[provider];
  const apiKey = env[keyVariable]?.trim() ?? '';
  if (!apiKey && provider !== 'custom') {
    throw misconfigured(
      model,
      `set ${keyVariable} in the server's environment. Or enter a key in the builder.`,
    );
  }

  const operatorUrl = urlOfOperator(destination, env);
  const url = urlOfProject(destination) ?? operatorUrl ?? (defaultUrl && new URL(defaultUrl));
  if (!url) {
    const option = provider === 'azure' ? 'resourceName or baseURL' : 'baseURL';
    throw misconfigured(model, `give it providerOptions.${option}, or set ${urlVariable} on the server.`);
  }

  const connection = { baseURL: url.href, apiKey, headers: options.headers, apiVersion: options.apiVersion };
  const warnings = (provider === 'azure' ? [] : (['resourceName', 'apiVersion'] as const))
    .filter((key) => options[key] !== undefined)
    .map((key) => `providerOptions.${key} applies only to azure models, not to ${model}.`);

  const allowedHosts = env[ALLOWED_HOSTS]?.trim() ?? '';
  const isTrusted =
    url.origin === operatorUrl?.origin ||
    (defaultUrl !== undefined && url.origin === new URL(defaultUrl).origin) ||
    isAllowedHost(url, allowedHosts) ||
    // This key exists to be sent to projects' URLs, so it is held back only once the operator names hosts.
    (provider === 'custom' && !operatorUrl && !allowedHosts);
  if (isTrusted || !apiKey) return { connection, warnings };

  const refusal = `${keyVariable} is not sent to ${url.host} unless the server lists that host in ${ALLOWED_HOSTS}. A key entered in the builder goes only to its own URL.`;
  if (provider !== 'custom') throw misconfigured(model, refusal);
  return { connection: { ...connection, apiKey: '' }, warnings: [...warnings, refusal] };
}

/** `list` holds `host`, `host:port`, `*.domain` or `*`, separated by commas. A pasted URL stands for its host. */
export function isAllowedHost(url: URL, list: string): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^https?:\/\/|\/.*$/g, ''))
    .some((entry) =>
      [url.hostname, `${url.hostname}:${port}`].some(
        (host) =>
          entry === '*' || entry === host || (entry.startsWith('*.') && host.endsWith(entry.slice(1))),
      ),
    );
}

function urlOfProject({ model, provider, options }: Destination): URL | undefined {
  if (options.baseURL !== undefined) return parseUrl(model, 'providerOptions.baseURL', options.baseURL);
  if (provider !== 'azure' || options.resourceName === undefined) return undefined;
  return azureUrl(model, 'providerOptions.resourceName', options.resourceName);
}

function urlOfOperator({ model, provider }: Destination, env: Environment): URL | undefined {
  const { urlVariable } = REMOTE_PROVIDERS[provider];
  const text = env[urlVariable]?.trim();
  if (text) {
    const url = parseUrl(model, urlVariable, text);
    // Anthropic's own clients take this variable without the version, and the AI SDK with it.
    if (provider === 'anthropic' && url.pathname === '/') url.pathname = '/v1';
    return url;
  }
  const resource = provider === 'azure' && env.AZURE_RESOURCE_NAME?.trim();
  return resource ? azureUrl(model, 'AZURE_RESOURCE_NAME', resource) : undefined;
}

function azureUrl(model: string, source: string, resource: string): URL {
  if (!/^[a-z\d][a-z\d-]*$/i.test(resource)) {
    throw misconfigured(model, `${source} may hold only letters, digits and hyphens.`);
  }
  return parseUrl(model, source, `https://${resource}.openai.azure.com/openai`);
}

function parseUrl(model: string, source: string, text: string): URL {
  if (!/^\s*https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw misconfigured(model, `${source} must be a URL that starts with http:// or https://.`);
  }
  const url = new URL(text);
  if (url.username || url.password || url.search || url.hash) {
    throw misconfigured(model, `${source} cannot hold a password, "?" or "#". Send credentials in headers.`);
  }
  return url;
}

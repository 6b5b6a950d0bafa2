const PROJECT = '/:tenantId/projects/:projectId';

/** The first pattern that fits wins. `:id?` may be left out. */
const PATTERNS = {
  projects: '/:tenantId/projects',
  'new-project': '/:tenantId/projects/new',
  agents: `${PROJECT}/agents`,
  agent: `${PROJECT}/agents/:id`,
  'mcp-servers': `${PROJECT}/mcp-servers/:id?`,
  functions: `${PROJECT}/functions/:id?`,
  hooks: `${PROJECT}/hooks/:id?`,
  triggers: `${PROJECT}/triggers/:id?`,
  credentials: `${PROJECT}/credentials/:id?`,
  'api-keys': `${PROJECT}/api-keys/:id?`,
  conversations: `${PROJECT}/conversations`,
  conversation: `${PROJECT}/conversations/:id`,
  approvals: `${PROJECT}/approvals`,
  webhooks: `${PROJECT}/webhooks/:id?`,
  history: `${PROJECT}/history/:id?`,
  settings: `${PROJECT}/settings`,
  project: PROJECT,
  home: '/:tenantId?',
} as const;

export type RouteName = keyof typeof PATTERNS;
export type ProjectScreen = Exclude<RouteName, 'projects' | 'new-project' | 'project' | 'home'>;

export interface Params {
  tenantId?: string;
  projectId?: string;
  id?: string;
}

export interface Route extends Params {
  /** Undefined for a path that is no screen's. */
  name?: RouteName;
}

export type Query = Record<string, string | number | undefined>;

export const MAIN_BRANCH = 'main';

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);
const keyOf = (part: string): keyof Params => part.replace(/[:?]/g, '') as keyof Params;

export function matchRoute(pathname: string): Route {
  let segments: string[];
  try {
    segments = segmentsOf(pathname).map(decodeURIComponent);
  } catch {
    return {};
  }
  for (const [name, pattern] of Object.entries(PATTERNS)) {
    const parts = segmentsOf(pattern);
    const fits = parts.every((part, index) =>
      part.startsWith(':') ? part.endsWith('?') || index < segments.length : part === segments[index],
    );
    if (!fits || segments.length > parts.length) continue;
    const params = parts.flatMap((part, index) =>
      part.startsWith(':') ? [[keyOf(part), segments[index]]] : [],
    );
    return { name: name as RouteName, ...Object.fromEntries(params) };
  }
  return {};
}

export function hrefOf(name: RouteName, params: Params, query: Query = {}): string {
  const segments = segmentsOf(PATTERNS[name]).map((part) =>
    part.startsWith(':') ? encodeURIComponent(params[keyOf(part)] ?? '') : part,
  );
  return withQuery(`/${segments.filter(Boolean).join('/')}`, query);
}

/** Leaves out parameters that are unset or empty. */
export function withQuery(path: string, query: Query): string {
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    value === undefined || value === '' ? [] : [[key, String(value)]],
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}

import type { Path, ProjectDefinition } from '@tandem/agents-core/definition';

export interface Use {
  kind: string;
  name: string;
  /** The field that names the credential. */
  path: Path;
}

export function usesOf(project: ProjectDefinition, credentialId: string): Use[] {
  const uses: Use[] = [];
  function collect<Field extends string>(
    kind: string,
    place: Path,
    map: Record<string, { name?: string } & Partial<Record<NoInfer<Field>, string>>> | undefined,
    field: Field,
  ): void {
    for (const [id, item] of Object.entries(map ?? {})) {
      if (item[field] === credentialId)
        uses.push({ kind, name: item.name ?? id, path: [...place, id, field] });
    }
  }

  collect('MCP server', ['tools'], project.tools, 'credentialReferenceId');
  collect('External agent', ['externalAgents'], project.externalAgents, 'credentialReferenceId');
  for (const { id, triggers, contextConfig } of Object.values(project.agents ?? {})) {
    const variables = ['agents', id, 'contextConfig', 'contextVariables'];
    collect('Context fetcher', variables, contextConfig?.contextVariables, 'credentialReferenceId');
    collect('Trigger', ['agents', id, 'triggers'], triggers, 'signingSecretCredentialReferenceId');
  }
  return uses;
}

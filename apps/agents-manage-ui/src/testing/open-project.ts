import { randomUUID } from 'node:crypto';
import type { ProjectDefinition } from '@tandem/agents-core/definition';
import type { Page } from 'playwright-core';
import { type Builder, expectVisible } from './browser.ts';

export interface OpenProject {
  page: Page;
  /** Presses the button of exactly this name. */
  click(name: string): Promise<void>;
  /** Saves the draft, and gives the project as the server then has it. */
  save(): Promise<ProjectDefinition>;
}

/** Opens a screen of a new project. Unless `parts` has agents, it has the agent `support` with the sub-agent `desk`. */
export async function openProject(
  builder: Builder,
  screen: string,
  parts: Partial<ProjectDefinition> = {},
): Promise<OpenProject> {
  const subAgents = { desk: { id: 'desk', name: 'Desk' } };
  const agents = { support: { id: 'support', name: 'Support', defaultSubAgentId: 'desk', subAgents } };
  const project = { id: `shop-${randomUUID()}`, name: 'Shop', agents, ...parts };
  await builder.server.pushProject(project);
  const page = await builder.open(`/default/projects/${project.id}/${screen}`);
  const click = (name: string): Promise<void> => page.getByRole('button', { name, exact: true }).click();
  return {
    page,
    click,
    async save() {
      await page.getByRole('button', { name: /^Save/ }).click();
      await expectVisible(page.getByText('All changes saved'));
      return (await builder.server.request('GET', `/manage/tenants/default/project-full/${project.id}`)).body
        .data;
    },
  };
}

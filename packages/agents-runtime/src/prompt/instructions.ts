import type { Briefing } from '@tandem/agents-core';
import type { RunStarted } from '@tandem/agents-core/runtime';
import type { Position } from '../run/run.ts';
import { renderPrompt } from '../templates/render.ts';
import { templateContextOf } from '../templates/template-context.ts';
import { lastTransferIn } from './history.ts';

/** The system prompt. What changes from turn to turn comes last, which keeps providers' prompt caches useful. */
export function instructionsFor(position: Position): string {
  const { run, thread, subAgent, toolset } = position;
  const context = templateContextOf(run);
  const render = (template = ''): string => renderPrompt(template, context);
  // What a hook wrote is not a template: it may quote anyone.
  const briefing = briefingFor(position);
  const sections = [
    briefing?.systemPrompt ?? render(subAgent.prompt),
    render(run.agent.definition.prompt),
    ...toolset.guidance.map(render),
    briefing?.additionalContext,
    thread.id ? DELEGATE_ROLE : run.agent.subAgents.size > 1 && teamRole(subAgent.id),
    ...toolset.outages.map(
      (outage) => `Some of your tools are missing. Say so if they are needed. ${outage}`,
    ),
    run.start.clientTime && localTime(run.start.clientTime),
  ];
  return sections.filter(Boolean).join('\n\n');
}

/** From the hand-off that gave the sub-agent its thread. */
function briefingFor({ run: { log }, thread, subAgent }: Position): Briefing | undefined {
  const handOff = thread.id
    ? log.events
        .filter((event) => event.type === 'delegation-started')
        .find(({ toolCallId }) => toolCallId === thread.id)
    : lastTransferIn(log.all);
  return handOff?.targetId === subAgent.id ? handOff.briefing : undefined;
}

const DELEGATE_ROLE =
  'Another agent has delegated a task to you. Your final message goes to that agent, not to a person, ' +
  'so put the whole result in it.';

function teamRole(subAgentId: string): string {
  return (
    `You are "${subAgentId}", one of several agents who appear to the user as a single assistant. ` +
    'Earlier messages may come from the others, who have other tools. The conversation is now yours.'
  );
}

function localTime({ now, timeZone }: NonNullable<RunStarted['clientTime']>): string {
  const time = new Date(now).toLocaleString('en-US', { timeZone, dateStyle: 'full', timeStyle: 'short' });
  return `The user's local time is ${time} (${timeZone}).`;
}

import type { ClientTime, Position } from '../run/run.ts';
import { renderPrompt } from '../templates/render.ts';
import { templateContextOf } from '../templates/template-context.ts';

/** The system prompt. What changes from turn to turn comes last, which keeps providers' prompt caches useful. */
export function instructionsFor({ run, thread, subAgent, toolset }: Position): string {
  const context = templateContextOf(run);
  const written = [subAgent.prompt, run.agent.definition.prompt, ...toolset.guidance];
  const sections = [
    ...written.map((template) => template && renderPrompt(template, context)),
    thread.id ? DELEGATE_ROLE : run.agent.subAgents.size > 1 && teamRole(subAgent.id),
    ...toolset.outages.map(
      (outage) => `Some of your tools are missing. Say so if they are needed. ${outage}`,
    ),
    run.clientTime && localTime(run.clientTime),
  ];
  return sections.filter(Boolean).join('\n\n');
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

function localTime({ now, timeZone }: ClientTime): string {
  const time = now.toLocaleString('en-US', { timeZone, dateStyle: 'full', timeStyle: 'short' });
  return `The user's local time is ${time} (${timeZone}).`;
}

// Send output somewhere other than the model's context.
import { hook } from 'tandem-agents';

export const htmlToArtifact = hook({
  id: 'html-to-artifact',
  name: 'Raw HTML to an artifact',
  description: 'Stores a fetched page as an artifact, and gives the model its title and a reference.',
  hookPoint: 'after-result',
  tools: ['fetch_page'],
  execute: async ({ args, result, isError, artifacts }) => {
    if (isError || typeof result !== 'string') return;
    const { artifactId } = await artifacts.write(`page:${args.url}`.slice(0, 255), result, 'text/html');
    const title = /<title[^>]*>([^<]*)/i.exec(result)?.[1] ?? null;
    return { action: 'proceed', result: { title, artifactId } };
  },
});

export const appendSections = hook({
  id: 'append-sections',
  name: 'Append report sections',
  description: "Adds each delegate's answer to one report, and tells the caller only that it is there.",
  hookPoint: 'after-delegation',
  execute: async ({ subAgent, result, artifacts }) => {
    const { artifactId } = await artifacts.append('report', `## ${subAgent.name}\n\n${result}\n\n`);
    return { action: 'proceed', result: `The section was added to the artifact "${artifactId}".` };
  },
});

export const dropSeenUrls = hook({
  id: 'drop-seen-urls',
  name: 'Drop URLs already seen',
  description: 'Leaves out the search results that this conversation has had before.',
  hookPoint: 'after-result',
  tools: ['search'],
  execute: ({ result, variableBag }) => {
    if (!Array.isArray(result)) return;
    const seen = new Set(variableBag.get<string[]>('seen-urls'));
    const fresh = result.filter(({ url }) => !seen.has(url) && seen.add(url));
    variableBag.set('seen-urls', [...seen]);
    return { action: 'proceed', result: fresh };
  },
});

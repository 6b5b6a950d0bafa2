import { and, asc, eq, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { ConversationScope } from '../../scopes.ts';
import { inConversation } from '../conversations/tables.ts';
import { artifacts } from './tables.ts';

const { id, source, mimeType, size, metadata, createdAt } = artifacts;
const infoColumns = { id, source, mimeType, size, metadata, createdAt };

export type ArtifactInfo = Pick<typeof artifacts.$inferSelect, keyof typeof infoColumns>;
export type Artifact = ArtifactInfo & { content: string };
export type NewArtifact = Pick<
  typeof artifacts.$inferInsert,
  'id' | 'source' | 'mimeType' | 'content' | 'metadata'
>;

interface Saving {
  scopes: ConversationScope;
  artifact: NewArtifact;
  /** Add the content to the end of an artifact with this id, instead of replacing that. */
  append?: boolean;
}

export const saveArtifact =
  (db: Database) =>
  async ({ scopes, artifact, append }: Saving): Promise<ArtifactInfo> => {
    const set = append
      ? { content: sql`${artifacts.content} || excluded.content`, size: sql`${size} + excluded.size` }
      : {
          content: sql`excluded.content`,
          size: sql`excluded.size`,
          mimeType: artifact.mimeType,
          metadata: artifact.metadata,
        };
    const [saved] = await db
      .insert(artifacts)
      .values({ ...scopes, ...artifact, size: artifact.content.length })
      .onConflictDoUpdate({
        target: [artifacts.tenantId, artifacts.projectId, artifacts.conversationId, id],
        set: { ...set, updatedAt: sql`now()` },
      })
      .returning(infoColumns);
    return saved as ArtifactInfo;
  };

export const getArtifact =
  (db: Database) =>
  async ({
    scopes,
    artifactId,
  }: {
    scopes: ConversationScope;
    artifactId: string;
  }): Promise<Artifact | undefined> => {
    const [artifact] = await db
      .select({ ...infoColumns, content: artifacts.content })
      .from(artifacts)
      .where(and(inConversation(artifacts, scopes), eq(id, artifactId)));
    return artifact;
  };

export const listArtifacts =
  (db: Database) =>
  ({ scopes }: { scopes: ConversationScope }): Promise<ArtifactInfo[]> =>
    db
      .select(infoColumns)
      .from(artifacts)
      .where(inConversation(artifacts, scopes))
      .orderBy(asc(createdAt), asc(id));

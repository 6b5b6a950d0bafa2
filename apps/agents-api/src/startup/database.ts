import { openStores, type Stores, startEmbeddedPostgres } from '@tandem/agents-core/db';
import type { Logger } from 'pino';
import type { Settings } from './settings.ts';

/** Opens and migrates the stores. With no URL it starts the embedded Postgres, which closing them stops. */
export async function openDatabase(
  { storeUrls, dataDirectory }: Settings,
  logger: Logger,
): Promise<{ stores: Stores; runtimeUrl: string; directory: string | undefined }> {
  if (storeUrls)
    return { stores: await openStores(storeUrls), runtimeUrl: storeUrls.runtimeUrl, directory: undefined };

  const { url, directory, stop } = await startEmbeddedPostgres({
    dataDirectory,
    onFailure: (message) => logger.error(message),
  });
  try {
    const stores = await openStores({ manageUrl: url, runtimeUrl: url });
    return { stores: { ...stores, close: () => stores.close().finally(stop) }, runtimeUrl: url, directory };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The contents of `inkeep.config.ts`. */
export interface InkeepConfig {
  tenantId?: string;
  agentsApi?: { url?: string; apiKey?: string };
  /** The older spelling of `agentsApi.url`. */
  agentsApiUrl?: string;
  manageUiUrl?: string;
  outputDirectory?: string;
}

/** Types the CLI's configuration, and returns it. The CLI checks it when it loads the file. */
export function defineConfig(config: InkeepConfig): InkeepConfig {
  return config;
}

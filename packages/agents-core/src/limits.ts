import { PlatformError } from './errors.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

const MIB = 1024 * 1024;

/** Every server limit: the environment variable that sets it, and its default. */
const LIMITS = {
  requestBytes: ['AGENTS_MAX_REQUEST_BYTES', 32 * MIB],
  triggerBytes: ['AGENTS_MAX_TRIGGER_BYTES', 10 * MIB],
  jsonDepth: ['AGENTS_MAX_JSON_DEPTH', 100],
  concurrentRuns: ['AGENTS_MAX_CONCURRENT_RUNS', 4000],
  concurrentRunsPerProject: ['AGENTS_MAX_CONCURRENT_RUNS_PER_PROJECT', 2000],
  requestsPerMinute: ['AGENTS_MAX_REQUESTS_PER_MINUTE', 120_000],
  openRequestsPerMinute: ['AGENTS_MAX_OPEN_REQUESTS_PER_MINUTE', 12_000],
  failedSignInsPerMinute: ['AGENTS_MAX_FAILED_SIGN_INS_PER_MINUTE', 600],
  retentionDays: ['AGENTS_CONVERSATION_RETENTION_DAYS', 0],
  componentsPerProject: ['AGENTS_MAX_COMPONENTS_PER_PROJECT', 10_000],
  delegationDepth: ['AGENTS_MAX_DELEGATION_DEPTH', 8],
  stepsPerGeneration: ['AGENTS_AGENT_EXECUTION_MAX_GENERATION_STEPS', 50],
  runLifetimeMs: ['AGENTS_STREAM_MAX_LIFETIME_MS', 600_000],
  runLeaseMs: ['AGENTS_RUN_LEASE_MS', 15_000],
  drainMs: ['AGENTS_DRAIN_MS', 25_000],
  conversationWaitMs: ['AGENTS_CONVERSATION_WAIT_MS', 30_000],
  approvalWaitMs: ['AGENTS_APPROVAL_WAIT_MS', 600_000],
  streamKeepAliveMs: ['AGENTS_STREAM_KEEP_ALIVE_MS', 15_000],
  streamStallMs: ['AGENTS_STREAM_STALL_MS', 60_000],
  modelAttempts: ['AGENTS_AGENT_EXECUTION_MAX_CONSECUTIVE_ERRORS', 3],
  modelRetryDelayMs: ['AGENTS_LLM_RETRY_DELAY_MS', 500],
  modelTimeoutMs: ['AGENTS_LLM_GENERATION_FIRST_CALL_TIMEOUT_MS_STREAMING', 270_000],
  modelMaxTimeoutMs: ['AGENTS_LLM_GENERATION_MAX_ALLOWED_TIMEOUT_MS', 600_000],
  defaultContextWindow: ['AGENTS_COMPRESSION_HARD_LIMIT', 120_000],
  functionTimeoutMs: ['AGENTS_FUNCTION_TOOL_EXECUTION_TIMEOUT_MS_DEFAULT', 30_000],
  sandboxOutputBytes: ['AGENTS_FUNCTION_TOOL_SANDBOX_MAX_OUTPUT_SIZE_BYTES', MIB],
  sandboxMemoryMb: ['AGENTS_SANDBOX_MEMORY_MB', 256],
  sandboxProcesses: ['AGENTS_SANDBOX_MAX_PROCESSES', 32],
  sandboxIdleMs: ['AGENTS_SANDBOX_IDLE_MS', 300_000],
  sandboxInstallTimeoutMs: ['AGENTS_SANDBOX_INSTALL_TIMEOUT_MS', 120_000],
  hookOutputBytes: ['AGENTS_HOOK_MAX_OUTPUT_BYTES', 64 * MIB],
  hookBagBytes: ['AGENTS_HOOK_MAX_VARIABLE_BAG_BYTES', MIB],
  hookArtifactCharacters: ['AGENTS_HOOK_MAX_ARTIFACT_CHARACTERS', 128 * MIB],
  mcpRequestTimeoutMs: ['AGENTS_MCP_TOOL_REQUEST_TIMEOUT_MS_DEFAULT', 60_000],
  mcpTotalTimeoutMs: ['AGENTS_MCP_TOOL_MAX_TOTAL_TIMEOUT_MS', 600_000],
  mcpConnectionTimeoutMs: ['AGENTS_MCP_TOOL_CONNECTION_TIMEOUT_MS', 10_000],
  mcpRetries: ['AGENTS_MCP_TOOL_MAX_RETRIES', 3],
  mcpConnections: ['AGENTS_MCP_MAX_CONNECTIONS', 256],
  mcpIdleMs: ['AGENTS_MCP_IDLE_MS', 300_000],
  webhookTimeoutMs: ['AGENTS_WEBHOOK_TIMEOUT_MS', 10_000],
  customEventBytes: ['AGENTS_MAX_CUSTOM_EVENT_BYTES', 64 * 1024],
} as const satisfies Record<string, readonly [variable: string, fallback: number]>;

export type Limits = Record<keyof typeof LIMITS, number>;

/** Node's timers fire at once beyond this. */
const LARGEST_LIMIT = 2 ** 31 - 1;

export function readLimits(env: Environment): Limits {
  const entries = Object.entries(LIMITS).map(([name, [variable, fallback]]) => {
    const text = env[variable]?.trim();
    if (!text) return [name, fallback];
    if (!/^\d+$/.test(text) || Number(text) > LARGEST_LIMIT) {
      throw new PlatformError(
        'bad_request',
        `${variable} must be a whole number up to ${LARGEST_LIMIT}, such as ${fallback}, not "${text}".`,
      );
    }
    return [name, Number(text)];
  });
  return Object.fromEntries(entries);
}

/** The variable to name in the message of a refusal, so that an operator knows what to raise. */
export function limitVariable(name: keyof Limits): string {
  return LIMITS[name][0];
}

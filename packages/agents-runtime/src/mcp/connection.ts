import { setTimeout as sleep } from 'node:timers/promises';
import { type JsonObject, type Limits, limitVariable } from '@tandem/agents-core';
import type { ToolOutput } from '@tandem/agents-core/runtime';
import type { Logger } from 'pino';
import { untilAborted } from '../until-aborted.ts';
import { isFailure, McpFailure, publicError } from './failure.ts';
import type { McpServer, McpToolInfo } from './mcp-server.ts';
import type { Session } from './session.ts';
import { readSettings, type Settings } from './settings.ts';
import { fetchTools, keepUnchanged } from './tool-list.ts';
import { toToolOutput } from './tool-output.ts';

export interface McpToolCall {
  name: string;
  input: JsonObject;
}

/** Whether a server was down when last tried. Shared by all its connections, whatever their headers. */
export interface Health {
  outage?: McpFailure;
}

interface Ready {
  session: Session;
  tools: McpToolInfo[];
}

const TOOL_LIST_MAX_AGE_MS = 60_000;
/** How long callers wait for a server that was down. The attempt goes on without them. */
const RECOVERY_WAIT_MS = 500;

/** The way to one server with one set of headers. It outlives sessions, and opens them as needed. */
export class Connection {
  private readonly server: McpServer;
  private readonly settings: Settings;
  private readonly health: Health;
  private readonly limits: Limits;
  private readonly logger: Logger;
  private readonly closing = new AbortController();
  private session: Session | undefined;
  private listed: (Ready & { version: number; at: number }) | undefined;
  private refreshing: Promise<Ready> | undefined;

  constructor(server: McpServer, health: Health, { limits, logger }: { limits: Limits; logger: Logger }) {
    this.server = server;
    this.settings = readSettings(server, limits.mcpRetries);
    this.health = health;
    this.limits = limits;
    this.logger = logger.child({ ...server.scope, mcpServer: server.id });
  }

  async listTools(signal: AbortSignal): Promise<McpToolInfo[]> {
    const { listed } = this;
    const isFresh =
      listed?.session.usable &&
      listed.version === listed.session.toolsVersion &&
      Date.now() - listed.at < TOOL_LIST_MAX_AGE_MS;
    return isFresh ? listed.tools : (await this.refresh(signal)).tools;
  }

  /** Sends the call a second time only when the first cannot have run. */
  async callTool(call: McpToolCall, signal: AbortSignal): Promise<ToolOutput> {
    for (let attempt = 0; ; attempt++) {
      const session = this.session?.usable ? this.session : (await this.refresh(signal)).session;
      try {
        return toToolOutput(await this.send(session, call, signal));
      } catch (error) {
        if (isFailure(error, 'interrupted', 'timeout')) {
          session.toolsVersion++;
          throw publicError(
            this.server,
            error,
            ` The call to "${call.name}" may have run, so it was not repeated.`,
          );
        }
        if (attempt > 0 || !isFailure(error, 'session-lost', 'unreachable')) throw error;
      }
    }
  }

  async close(): Promise<void> {
    this.closing.abort(shuttingDown());
    await this.session?.close();
  }

  private async send(session: Session, { name, input }: McpToolCall, signal: AbortSignal): Promise<unknown> {
    const deadline = new AbortController();
    const silence = this.abortAfter(deadline, 'mcpRequestTimeoutMs', 'sent neither a result nor progress');
    const total = this.abortAfter(deadline, 'mcpTotalTimeoutMs', 'did not finish');
    try {
      const request = { method: 'tools/call', params: { name, arguments: input } } as const;
      return await session.request(request, AbortSignal.any([signal, deadline.signal]), () =>
        silence.refresh(),
      );
    } finally {
      clearTimeout(silence);
      clearTimeout(total);
    }
  }

  private abortAfter(controller: AbortController, limit: keyof Limits, what: string): NodeJS.Timeout {
    const ms = this.limits[limit];
    const message = `${what} within ${ms} ms (${limitVariable(limit)}).`;
    return setTimeout(() => controller.abort(new McpFailure('timeout', message)), ms);
  }

  /** Connects if need be and lists the tools, once for all who ask meanwhile. */
  private refresh(signal: AbortSignal): Promise<Ready> {
    this.refreshing ??= this.startRefresh();
    return untilAborted(this.refreshing, signal);
  }

  private startRefresh(): Promise<Ready> {
    const { outage } = this.health;
    const attempt = this.refreshInTime(outage ? 0 : this.settings.connectBackoff.maxRetries).finally(() => {
      this.refreshing = undefined;
    });
    if (!outage) return attempt;
    return Promise.race([
      attempt,
      sleep(RECOVERY_WAIT_MS, 0, { ref: false }).then(() => Promise.reject(outage)),
    ]);
  }

  private async refreshInTime(retries: number): Promise<Ready> {
    // Loading the SDK is not the server's time.
    const { Session } = await import('./session.ts');
    const deadline = new AbortController();
    const timer = this.abortAfter(deadline, 'mcpConnectionTimeoutMs', 'did not connect and list its tools');
    const signal = AbortSignal.any([deadline.signal, this.closing.signal]);
    try {
      const ready = await this.withRetries(retries, signal, async () => {
        signal.throwIfAborted();
        return this.list(this.session?.usable ? this.session : await this.open(Session, signal), signal);
      });
      this.health.outage = undefined;
      return ready;
    } catch (error) {
      // A refusal may be about one user's login, and comes quickly anyway.
      this.health.outage = isFailure(error, 'unreachable', 'interrupted', 'timeout') ? error : undefined;
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private async withRetries(
    retries: number,
    signal: AbortSignal,
    attempt: () => Promise<Ready>,
  ): Promise<Ready> {
    const { initialReconnectionDelay, reconnectionDelayGrowFactor, maxReconnectionDelay } =
      this.settings.connectBackoff;
    let renewed = false;
    for (let failures = 0; ; ) {
      try {
        return await attempt();
      } catch (error) {
        if (isFailure(error, 'session-lost') && !renewed) {
          renewed = true;
          continue;
        }
        if (failures >= retries || !isFailure(error, 'unreachable', 'interrupted')) throw error;
        const delay = initialReconnectionDelay * reconnectionDelayGrowFactor ** failures++;
        await sleep(Math.min(delay, maxReconnectionDelay), 0, { signal }).catch(() => Promise.reject(error));
      }
    }
  }

  private async open(SessionClass: typeof Session, signal: AbortSignal): Promise<Session> {
    // A configured session is joined once. If it is lost, a new one takes its place.
    const sessionId = this.session ? undefined : this.settings.sessionId;
    const session = new SessionClass(this.server, { ...this.settings, sessionId });
    await session.open(signal);
    this.session = session;
    return session;
  }

  private async list(session: Session, signal: AbortSignal): Promise<Ready> {
    const version = session.toolsVersion;
    const tools = keepUnchanged(this.listed?.tools, await fetchTools(session, signal, this.logger));
    this.listed = { session, tools, version, at: Date.now() };
    return this.listed;
  }
}

export function shuttingDown(): McpFailure {
  return new McpFailure('refused', 'was not asked, because this server is shutting down.');
}

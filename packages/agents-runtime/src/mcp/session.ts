import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import {
  type ClientRequest,
  ErrorCode,
  McpError,
  ResultSchema,
  ToolListChangedNotificationSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { messageOf } from '@tandem/agents-core';
import { untilAborted } from '../until-aborted.ts';
import { connectionLost, isFailure, McpFailure, redact } from './failure.ts';
import type { McpServer } from './mcp-server.ts';
import type { Settings } from './settings.ts';
import { createTransport } from './transport.ts';

/** A request that awaits its answer. */
interface Exchange {
  /** The server numbers its events, so the SDK can pick up a broken answer stream. */
  resumable: boolean;
  http: AbortController;
}

/** Callers keep time with signals: the SDK's own total limit neither fires on time nor cancels. */
const NO_TIMEOUT = 2 ** 31 - 1;
/** How long a closing session waits for its last words: cancellations, and the end of the session. */
const FAREWELL_MS = 1000;
const PING_TIMEOUT_MS = 10_000;

/** One initialised MCP session. This module loads the SDK, so it is imported only when first needed. */
export class Session {
  /** Rises whenever the tool list may have changed. */
  toolsVersion = 0;
  /** False once new requests should go to a new session. */
  usable = true;
  private readonly server: McpServer;
  private readonly settings: Settings;
  private readonly client = new Client({ name: 'tandem', version: '1.0.0' });
  private readonly transport: Transport;
  private readonly exchanges = new Map<unknown, Exchange>();
  private readonly cancellations = new Set<Promise<unknown>>();
  private requests = 0;
  private streamFailure: McpFailure | undefined;
  private opened = false;
  private checking = false;
  private closing: Promise<void> | undefined;

  constructor(server: McpServer, settings: Settings) {
    this.server = server;
    this.settings = settings;
    this.transport = createTransport(server, settings, {
      signalFor: (id) => this.exchanges.get(id)?.http.signal,
      // The SDK's parser gets a turn to deliver what the stream held.
      onAnswerStreamEnd: (id) => setImmediate(() => this.failIfUnanswered(id)),
      onEventStreamEnd: () => this.onEventStreamEnd(),
      onEventStreamFailure: (failure) => {
        this.streamFailure = failure;
        if (this.exchanges.size > 0) this.checkAlive();
      },
    });
    this.trackExchanges();
    this.client.setNotificationHandler(ToolListChangedNotificationSchema, () => {
      this.toolsVersion++;
    });
  }

  async open(signal: AbortSignal): Promise<void> {
    try {
      await untilAborted(this.client.connect(this.transport, { timeout: NO_TIMEOUT }), signal);
      this.opened = true;
    } catch (error) {
      this.close();
      if (signal.aborted) throw signal.reason;
      throw (this.settings.type === 'sse' && this.streamFailure) || this.classify(error);
    }
  }

  /** False only if the server said so: a joined session has heard no capabilities. */
  get offersTools(): boolean {
    const capabilities = this.client.getServerCapabilities();
    return !capabilities || capabilities.tools !== undefined;
  }

  /** Rejects with an `McpFailure` or the signal's reason. An abort is passed on to the server. */
  async request(request: ClientRequest, signal: AbortSignal, onprogress?: () => void): Promise<unknown> {
    signal.throwIfAborted();
    // The SDK never removes its listener, and would tell the server our reason.
    const own = new AbortController();
    const onAbort = (): void => own.abort('The caller stopped waiting.');
    signal.addEventListener('abort', onAbort);
    this.requests++;
    try {
      const options = { signal: own.signal, timeout: NO_TIMEOUT, onprogress };
      return await this.client.request(request, ResultSchema, options);
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      if (isFailure(error, 'session-lost', 'unreachable')) this.usable = false;
      throw this.classify(error);
    } finally {
      signal.removeEventListener('abort', onAbort);
      this.requests--;
      if (!this.usable && this.requests === 0) this.close();
    }
  }

  /** Fails the requests in progress. Never rejects. */
  close(): Promise<void> {
    this.usable = false;
    this.closing ??= untilAborted(this.sayFarewell(), AbortSignal.timeout(FAREWELL_MS))
      .catch(() => {})
      .then(() => {
        for (const { http } of this.exchanges.values()) http.abort();
        return this.transport.close();
      });
    return this.closing;
  }

  private async sayFarewell(): Promise<void> {
    await Promise.allSettled(this.cancellations);
    // A session that was joined by its id belongs to someone else.
    if (this.transport instanceof StreamableHTTPClientTransport && !this.settings.sessionId) {
      await this.transport.terminateSession();
    }
  }

  private trackExchanges(): void {
    const send = this.transport.send.bind(this.transport);
    this.transport.onmessage = (message) => {
      if (!('method' in message)) this.exchanges.delete(message.id);
    };
    this.transport.send = (message, options) => {
      if (!('method' in message)) return send(message, options);
      if (!('id' in message)) {
        const sent = send(message, options);
        if (message.method === 'notifications/cancelled') this.abandon(message.params?.requestId, sent);
        return sent;
      }
      const exchange = { resumable: false, http: new AbortController() };
      this.exchanges.set(message.id, exchange);
      const onresumptiontoken = (): void => {
        exchange.resumable = true;
      };
      return send(message, { ...options, onresumptiontoken }).catch((error) => {
        this.exchanges.delete(message.id);
        throw error;
      });
    };
  }

  /** A server never answers a cancelled request, so its stream would stay open for as long as the session. */
  private abandon(requestId: unknown, cancellation: Promise<void>): void {
    const settled = Promise.allSettled([cancellation]).then(() => {
      this.cancellations.delete(settled);
      const exchange = this.exchanges.get(requestId);
      // The SDK would only reopen a resumable stream.
      if (exchange?.resumable) return;
      exchange?.http.abort();
      this.exchanges.delete(requestId);
    });
    this.cancellations.add(settled);
  }

  /** Without this, a request whose stream broke would wait for its whole timeout. */
  private failIfUnanswered(id: unknown): void {
    const exchange = this.exchanges.get(id);
    if (!exchange || exchange.resumable || typeof id !== 'number') return;
    const error = { code: ErrorCode.ConnectionClosed, message: 'Connection closed' };
    this.transport.onmessage?.({ jsonrpc: '2.0', id, error });
  }

  private onEventStreamEnd(): void {
    // A notice of change may be missed while the stream is down.
    this.toolsVersion++;
    // An SSE session is its stream. Reopened, it would be a new session that nobody initialised.
    if (this.settings.type === 'sse') this.close();
  }

  /** A stream that cannot be reopened may mean that the server is gone, with answers outstanding. */
  private async checkAlive(): Promise<void> {
    if (!this.opened || this.checking || this.closing) return;
    this.checking = true;
    try {
      await this.request({ method: 'ping' }, AbortSignal.timeout(PING_TIMEOUT_MS));
    } catch (error) {
      if (!isFailure(error, 'session-lost', 'unreachable')) return;
      // Requests that the server has yet to refuse are left to their own, more exact, failure.
      for (const [id, exchange] of this.exchanges) {
        if (!exchange.resumable) continue;
        exchange.resumable = false;
        this.failIfUnanswered(id);
      }
    } finally {
      this.checking = false;
    }
  }

  private classify(error: unknown): McpFailure {
    if (error instanceof McpFailure) return error;
    const said = redact(this.server, messageOf(error));
    if (error instanceof McpError) {
      if (said.endsWith(': Connection closed')) return connectionLost();
      return new McpFailure(
        'refused',
        `answered with an error: ${said.replace(/^(MCP error -?\d+: )+/, '')}`,
      );
    }
    // How `fetch` reports a body that was cut short.
    if (error instanceof TypeError && error.message === 'terminated') return connectionLost();
    const detail = error instanceof SyntaxError || said.startsWith('[') ? 'a malformed message' : said;
    return new McpFailure(
      'refused',
      `did not answer as an MCP server (${detail}). Check its URL and transport.`,
    );
  }
}

import { monitorEventLoopDelay } from 'node:perf_hooks';
import type { RuntimeLoad } from '@tandem/agents-runtime';
import { Counter, Gauge, type Registry } from 'prom-client';

const LAG_SAMPLE_MS = 100;

/**
 * Adds the figures that are read at each scrape, and returns the function that stops the sampling of lag.
 * prom-client's default set would wake the process a hundred times a second, and cannot be stopped.
 */
export function watchProcess(registry: Registry, load: () => RuntimeLoad): () => void {
  const registers = [registry];
  const delay = monitorEventLoopDelay({ resolution: LAG_SAMPLE_MS });
  delay.enable();

  function gauge(name: string, help: string, read: () => number): void {
    const metric: Gauge = new Gauge({ name, help, registers, collect: () => metric.set(read()) });
  }

  gauge('tandem_active_runs', 'Runs that this process is carrying out.', () => load().activeRuns);
  gauge('tandem_sandbox_processes', 'Sandbox processes, busy or warm.', () => load().sandboxProcesses);
  gauge('process_resident_memory_bytes', 'Resident memory of the server.', process.memoryUsage.rss);
  gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.', () => process.memoryUsage().heapUsed);
  gauge('nodejs_eventloop_lag_max_seconds', 'The longest lag since the last scrape.', () => {
    const lagMs = Math.max(delay.max / 1e6 - LAG_SAMPLE_MS, 0);
    delay.reset();
    return lagMs / 1000;
  });
  const cpu: Counter = new Counter({
    name: 'process_cpu_seconds_total',
    help: 'User and system CPU time of the server.',
    registers,
    collect() {
      const { user, system } = process.cpuUsage();
      cpu.reset();
      cpu.inc((user + system) / 1e6);
    },
  });
  return () => void delay.disable();
}

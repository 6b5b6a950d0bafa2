import { useEffect, useEffectEvent, useState } from 'react';

const RECONNECT_MS = 1500;

export interface BranchMoved {
  ref: string;
  hash: string | null;
}

export interface SyncStatus {
  state: 'live' | 'paused' | 'off';
  message?: string;
}

export interface FeedStatus {
  connected: boolean;
  sync?: SyncStatus;
}

/**
 * Follows a project's changes while the tab is in view, since a browser allows only six connections to a host.
 * Each connection opens with every branch's head, so nothing is missed.
 */
export function useChangeFeed(projectPath: string, onMoved: (event: BranchMoved) => void): FeedStatus {
  const [connected, setConnected] = useState(true);
  const [sync, setSync] = useState<SyncStatus>();
  const receive = useEffectEvent((event: BranchMoved | { sync: SyncStatus }) =>
    'sync' in event ? setSync(event.sync) : onMoved(event),
  );

  useEffect(() => {
    let source: EventSource | undefined;
    let timer: number | undefined;

    function disconnect(): void {
      source?.close();
      clearTimeout(timer);
    }

    function connect(): void {
      disconnect();
      if (document.hidden) return;
      source = new EventSource(`${projectPath}/changes`);
      source.onopen = () => setConnected(true);
      source.onmessage = ({ data }) => receive(JSON.parse(data));
      // An EventSource gives up for good on an error status, such as a starting server's 503.
      source.onerror = () => {
        disconnect();
        setConnected(false);
        timer = window.setTimeout(connect, RECONNECT_MS);
      };
    }

    connect();
    document.addEventListener('visibilitychange', connect);
    return () => {
      disconnect();
      document.removeEventListener('visibilitychange', connect);
    };
  }, [projectPath]);

  return { connected, sync };
}

import type { CredentialReferenceDefinition } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { type Place, placeOf, useSource } from './secrets.ts';

export function SecretStatus({ credential }: { credential: CredentialReferenceDefinition }): ReactNode {
  const place = placeOf(credential);
  return place ? <SourceBadge place={place} /> : <Badge tone="warning">Cannot be read</Badge>;
}

function SourceBadge({ place }: { place: Place }): ReactNode {
  const { data, error } = useSource(place);
  if (data === undefined)
    return error ? <Badge title={error.message}>Unknown</Badge> : <Skeleton className="w-20" />;
  if (data === null) return <Badge tone="warning">Needs a secret</Badge>;
  return <Badge tone="success">{data === 'stored' ? 'Secret stored' : 'Set on the server'}</Badge>;
}

import { Cpu, KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { ModelCheck, ModelPicker } from '../settings/model-picker.tsx';
import { ProviderDialog } from '../settings/provider-dialog.tsx';
import type { Provider } from '../settings/providers.ts';

interface ModelChoiceProps {
  providers: Provider[];
  model: string;
  error: string | undefined;
  onChange(model: string): void;
}

export function ModelChoice({ providers, model, error, onChange }: ModelChoiceProps): ReactNode {
  const [connecting, setConnecting] = useState<string>();
  return (
    <>
      {providers.some(({ configured }) => configured) ? (
        <Field label="Model" help="It writes the answers. You can change it later in Settings." error={error}>
          <ModelCheck settings={{ model }}>
            <ModelPicker value={model} onChange={onChange} />
          </ModelCheck>
        </Field>
      ) : (
        <Field
          group
          label="Model"
          help="Or go on with the mock model: a script that calls tools and hands over, but understands nothing. You can connect a real one later in Settings."
        >
          <Notice tone="warning">No model is connected yet. Agents need one to give real answers.</Notice>
          <div className="my-1 flex flex-wrap gap-2">
            <Button icon={KeyRound} onClick={() => setConnecting(providers[0]?.id)}>
              Add a provider’s key
            </Button>
            <Button icon={Cpu} onClick={() => setConnecting('custom')}>
              Use a local model
            </Button>
          </div>
        </Field>
      )}
      {connecting && (
        <ProviderDialog
          providerId={connecting}
          onConnected={onChange}
          onClose={() => setConnecting(undefined)}
        />
      )}
    </>
  );
}

import type { ModelSettings } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Combobox } from '../../ui/combobox.tsx';
import type { ChoiceProps, Option } from '../../ui/select.tsx';
import { ProviderDialog } from './provider-dialog.tsx';
import { MOCK_MODEL, missingProvider, tryModel, useCatalogue, useProvidersPath } from './providers.ts';

/** Offers the models that are ready first. Any other can be typed as `provider/name`. */
export function ModelPicker({
  first = [],
  ...props
}: Omit<ChoiceProps, 'options'> & { first?: Option[] }): ReactNode {
  const providers = useCatalogue().data?.providers ?? [];
  const optionsOf = (ready: boolean): Option[] =>
    providers
      .filter(({ configured }) => configured === ready)
      .flatMap(({ name, suggestedModels }) =>
        suggestedModels.map((value) => ({
          value,
          label: value,
          description: ready ? name : `${name}, not connected`,
        })),
      );
  const mock = {
    value: MOCK_MODEL,
    label: MOCK_MODEL,
    description: 'A script for trying things out. Needs no key.',
  };
  return (
    <Combobox allowCustom options={[...first, ...optionsOf(true), mock, ...optionsOf(false)]} {...props} />
  );
}

/** The picker that it is given with a test button, and under them the outcome or what the model still needs. */
export function ModelCheck({
  settings,
  children,
}: {
  settings: ModelSettings;
  children: ReactNode;
}): ReactNode {
  const path = useProvidersPath();
  const missing = missingProvider(settings, useCatalogue().data?.providers ?? []);
  const [connecting, setConnecting] = useState(false);
  const tested = JSON.stringify(settings);
  const test = useMutation({ mutationFn: (_tested: string) => tryModel(path, settings) });
  const report = test.variables === tested ? test.data : undefined;
  return (
    <>
      <div className="flex gap-2">
        <div className="min-w-0 flex-1">{children}</div>
        <Button
          disabled={!settings.model || !!missing}
          loading={test.isPending}
          onClick={() => test.mutate(tested)}
        >
          Test
        </Button>
      </div>
      {report && (
        <Notice tone={report.ok ? 'success' : 'danger'}>
          {report.ok ? `It answered in ${Math.round(report.latencyMs)} ms.` : report.error}
        </Notice>
      )}
      {missing && (
        <Notice
          tone="warning"
          action={
            <Button size="sm" onClick={() => setConnecting(true)}>
              Connect
            </Button>
          }
        >
          {missing.name} is not connected, so this model cannot answer.
        </Notice>
      )}
      {connecting && <ProviderDialog providerId={missing?.id} onClose={() => setConnecting(false)} />}
    </>
  );
}

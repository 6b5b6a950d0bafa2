import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { navigate } from '../../routing/location.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { toast } from '../../ui/toast.tsx';
import { shortHash } from './versions.ts';

/** Starts from the version with this hash, or else from the open branch, and switches to the new one. */
export function NewBranchDialog({ fromHash, onClose }: { fromHash?: string; onClose(): void }): ReactNode {
  const { path, ref, href } = useProject();
  const [name, setName] = useState('');
  const creation = useMutation({
    meta: { showsError: true },
    mutationFn: () => api.post(`${path}/branches`, { name, fromCommit: fromHash }, { query: { ref } }),
    onSuccess() {
      onClose();
      navigate(href('history', undefined, { ref: name, tab: 'branches' }));
      toast.success(`You are now on ${name}`);
    },
  });
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Create a branch"
      description={`A copy of ${fromHash ? `version ${shortHash(fromHash)}` : `${ref}, as last saved`}, in which to try changes. Your users see none of them until you merge it into main.`}
      onSubmit={() => creation.mutate()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" loading={creation.isPending}>
            Create and switch
          </Button>
        </>
      }
    >
      <Field label="Branch name" error={creation.error?.message}>
        <Input
          required
          placeholder="friendlier-tone"
          value={name}
          onChange={({ target }) => setName(target.value.replace(/\s/g, '-'))}
        />
      </Field>
    </Dialog>
  );
}

import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { useDraft } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { hrefOf } from '../../routing/routes.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Card } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';

const LOSS = 'Its agents, branches, history, conversations, secrets and API keys are deleted for good.';

export function DeleteProject(): ReactNode {
  const { tenantId, projectId, path } = useProject();
  const { discard } = useDraft();
  const [typed, setTyped] = useState<string>();
  const deletion = useMutation({
    mutationFn: () => api.delete(path),
    onSuccess() {
      discard();
      void queryClient.resetQueries({ queryKey: ['projects'] });
      navigate(hrefOf('projects', { tenantId }), { replace: true });
      queryClient.removeQueries({ queryKey: [path] });
      toast.success(`Deleted ${projectId}`);
    },
  });
  return (
    <Card className="flex flex-wrap items-center justify-between gap-4 border-danger/30">
      <div className="flex-1 basis-64">
        <h2 className="font-medium">Delete this project</h2>
        <p className="text-muted">{LOSS}</p>
      </div>
      <Button variant="danger" onClick={() => setTyped('')}>
        Delete project
      </Button>
      <Dialog
        open={typed !== undefined}
        onOpenChange={() => setTyped(undefined)}
        title="Delete this project?"
        description={LOSS}
        onSubmit={() => deletion.mutate()}
        footer={
          <>
            <Button onClick={() => setTyped(undefined)}>Cancel</Button>
            <Button
              type="submit"
              variant="danger"
              disabled={typed?.trim() !== projectId}
              loading={deletion.isPending}
            >
              Delete project
            </Button>
          </>
        }
      >
        <Field label={`Type “${projectId}” to confirm`}>
          <Input value={typed ?? ''} onChange={({ target }) => setTyped(target.value)} />
        </Field>
      </Dialog>
    </Card>
  );
}

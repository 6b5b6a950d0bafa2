import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { navigate } from '../../routing/location.ts';
import { Button } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import type { OpenConversation } from './use-conversation.ts';

export function DeleteConversation({ conversation }: { conversation: OpenConversation }): ReactNode {
  const { path, href } = useProject();
  const confirm = useConfirm();
  const deletion = useMutation({
    mutationFn: () => api.delete(conversation.path),
    onSuccess() {
      navigate(href('conversations'), { replace: true });
      queryClient.removeQueries({ queryKey: [path, 'conversation', conversation.id] });
      return queryClient.invalidateQueries({ queryKey: [path] });
    },
  });

  async function ask(): Promise<void> {
    const isConfirmed = await confirm({
      title: 'Delete this conversation?',
      description:
        'An answer in progress stops. The messages, trace, artifacts and feedback are deleted. This cannot be undone.',
      confirmLabel: 'Delete conversation',
      danger: true,
    });
    if (isConfirmed) deletion.mutate();
  }

  return (
    <Button icon={Trash2} loading={deletion.isPending} onClick={ask}>
      Delete
    </Button>
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, hasStatus, type Item } from '../../data/api.ts';
import { useBranches, useProject } from '../../data/project.ts';
import { useDraftState } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Select } from '../../ui/select.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ChangeList, type DescribedChange, LostKeysNotice } from './change-list.tsx';
import { ConflictChoice } from './conflict-choice.tsx';
import { choicesOf, type Picks, type RowConflict, resolutionsOf } from './merge-choices.ts';

interface Preview {
  sourceHash: string;
  targetHash: string;
  changes: DescribedChange[];
  conflicts: RowConflict[];
}

/** Picks hold only for the two versions that were shown. One can bring up `further` conflicts. */
interface Answers {
  versions: string;
  picks: Picks;
  further: RowConflict[];
}

export function MergeDialog({ sourceBranch, onClose }: { sourceBranch: string; onClose(): void }): ReactNode {
  const { path, ref, href } = useProject();
  const dirty = useDraftState((state) => state.dirty);
  const targets = (useBranches().data ?? [])
    .map(({ baseName }) => baseName)
    .filter((name) => name !== sourceBranch);
  const [targetBranch, setTarget] = useState(
    [MAIN_BRANCH, ref, ...targets].find((name) => targets.includes(name)) ?? '',
  );
  const pair = { sourceBranch, targetBranch };
  const preview = useQuery({
    queryKey: [path, 'merge', pair],
    gcTime: 0,
    queryFn: async () => (await api.post<Item<Preview>>(`${path}/branches/merge/preview`, pair)).data,
  });
  const { sourceHash, targetHash, changes = [], conflicts = [] } = preview.data ?? {};

  const versions = `${sourceHash} ${targetHash}`;
  const [given, setAnswers] = useState<Answers>();
  const answers = given?.versions === versions ? given : { versions, picks: {}, further: [] };
  const choices = choicesOf([...conflicts, ...answers.further]);
  const open = choices.filter(({ id }) => !answers.picks[id]).length;

  const merging = useMutation({
    mutationFn: () =>
      api.post(`${path}/branches/merge`, {
        ...pair,
        sourceHash,
        targetHash,
        resolutions: resolutionsOf(choices, answers.picks),
      }),
    onSuccess() {
      onClose();
      navigate(href('history', undefined, { ref: targetBranch === MAIN_BRANCH ? undefined : targetBranch }));
      toast.success(`Merged ${sourceBranch} into ${targetBranch}`);
    },
    onError(error) {
      const more = hasStatus(error, 409) && (error.body.conflicts as RowConflict[] | undefined);
      if (more) setAnswers({ ...answers, further: [...answers.further, ...more] });
      else void preview.refetch();
      toast.error(more ? 'Your choices bring up another conflict. Settle that one too.' : error.message);
    },
  });

  return (
    <Dialog
      open
      onOpenChange={onClose}
      className="max-w-3xl"
      title={`Merge ${sourceBranch}`}
      description={`Its changes are added to ${targetBranch} as one version${targetBranch === MAIN_BRANCH ? ', and go live' : ''}.`}
      footer={
        <>
          {open > 0 && <p className="mr-auto self-center text-muted">{countOf(open, 'choice')} left</p>}
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={open > 0 || changes.length + choices.length === 0}
            loading={merging.isPending}
            onClick={() => merging.mutate()}
          >
            Merge branch
          </Button>
        </>
      }
    >
      {targets.length > 1 && (
        <Field label="Merge into" className="max-w-xs">
          <Select
            value={targetBranch}
            onChange={setTarget}
            options={targets.map((value) => ({ value, label: value }))}
          />
        </Field>
      )}
      {dirty && ref === sourceBranch && (
        <Notice tone="warning">Your unsaved edits are not merged. To include them, save first.</Notice>
      )}
      {targetBranch === MAIN_BRANCH && <LostKeysNotice changes={changes} />}
      {choices.length > 0 && (
        <Notice tone="warning">Both branches changed the same thing. Choose which version to keep.</Notice>
      )}
      {choices.map((choice) => (
        <ConflictChoice
          key={choice.id}
          choice={choice}
          branches={{ ours: targetBranch, theirs: sourceBranch }}
          pick={answers.picks[choice.id]}
          onPick={(side) => setAnswers({ ...answers, picks: { ...answers.picks, [choice.id]: side } })}
        />
      ))}
      {choices.length > 0 && changes.length > 0 && (
        <h3 className="pt-2 font-medium">These merge by themselves</h3>
      )}
      {(choices.length === 0 || changes.length > 0) && (
        <Loaded query={preview}>
          {() => (
            <ChangeList
              changes={changes}
              empty={`Nothing to merge: ${targetBranch} has all of this branch’s changes.`}
            />
          )}
        </Loaded>
      )}
    </Dialog>
  );
}

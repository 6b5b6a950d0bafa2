import { createContext, type ReactNode, useCallback, useContext, useState } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

interface Question {
  title: string;
  description: ReactNode;
  /** Names the action, such as "Delete agent". */
  confirmLabel: string;
  danger?: boolean;
}

type Confirm = (question: Question) => Promise<boolean>;

const ConfirmContext = createContext<Confirm>(async () => false);

export function useConfirm(): Confirm {
  return useContext(ConfirmContext);
}

export function ConfirmProvider({ children }: { children: ReactNode }): ReactNode {
  const [asked, setAsked] = useState<Question & { resolve(answer: boolean): void }>();
  const confirm = useCallback<Confirm>(
    (question) => new Promise((resolve) => setAsked({ ...question, resolve })),
    [],
  );

  function answer(confirmed: boolean): void {
    asked?.resolve(confirmed);
    setAsked(undefined);
  }

  return (
    <ConfirmContext value={confirm}>
      {children}
      {asked && (
        <Dialog
          open
          onOpenChange={() => answer(false)}
          title={asked.title}
          description={asked.description}
          className="max-w-md"
          footer={
            <>
              <Button onClick={() => answer(false)}>Cancel</Button>
              <Button variant={asked.danger ? 'danger' : 'primary'} onClick={() => answer(true)}>
                {asked.confirmLabel}
              </Button>
            </>
          }
        />
      )}
    </ConfirmContext>
  );
}

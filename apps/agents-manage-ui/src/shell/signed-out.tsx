import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { hasStatus } from '../data/api.ts';
import { signIn } from '../data/session.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { Input } from '../ui/input.tsx';
import { Card, useDocumentTitle } from '../ui/page.tsx';
import { Logo } from './logo.tsx';

export function SignedOut(): ReactNode {
  useDocumentTitle('Sign in');
  const [text, setText] = useState('');
  const { mutate, error, isPending } = useMutation({ mutationFn: signIn, meta: { showsError: true } });
  const token = text.trim().replace(/^.*#token=/, '');
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col justify-center gap-6 px-4 pb-16">
      <div className="flex flex-col items-center text-center">
        <Logo className="size-11" />
        <h1 className="mt-5 font-semibold text-xl tracking-tight">Sign in to Tandem</h1>
        <p className="mt-1 text-base text-muted">
          Open the link that the server printed when it started, or paste its token here.
        </p>
      </div>
      <Card>
        <form
          className="grid gap-4"
          onSubmit={(event) => {
            event.preventDefault();
            mutate(token);
          }}
        >
          <Field
            label="Owner token"
            error={
              hasStatus(error, 401)
                ? 'That is not this server’s token. Copy it again, whole.'
                : error?.message
            }
          >
            <Input
              type="password"
              required
              autoFocus
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </Field>
          <Button type="submit" variant="primary" loading={isPending}>
            Sign in
          </Button>
        </form>
      </Card>
      <p className="text-center text-muted text-xs leading-5">
        The token is in the file <code>owner-token</code> in the server’s data folder, which is usually{' '}
        <code className="whitespace-nowrap">~/.inkeep/data</code>.
      </p>
    </main>
  );
}

import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';

export interface Named {
  name: string;
  description?: string;
}

interface NameDialogProps {
  /** Also the label of its button. */
  title: string;
  description: string;
  example: Required<Named>;
  descriptionHelp: string;
  onSubmit(named: Named): void;
  onClose(): void;
}

/** Asks for a name before a thing is made, because its id comes from the name and stays. */
export function NameDialog({
  example,
  descriptionHelp,
  onSubmit,
  onClose,
  ...heading
}: NameDialogProps): ReactNode {
  const [name, setName] = useState('');
  const [description, setDescription] = useState('');
  return (
    <Dialog
      open
      {...heading}
      onOpenChange={onClose}
      onSubmit={() => onSubmit({ name: name.trim(), ...(description && { description }) })}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={!name.trim()}>
            {heading.title}
          </Button>
        </>
      }
    >
      <Field label="Name">
        <Input
          maxLength={255}
          placeholder={example.name}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field label="Description" optional help={descriptionHelp}>
        <Input
          placeholder={example.description}
          value={description}
          onChange={({ target }) => setDescription(target.value)}
        />
      </Field>
    </Dialog>
  );
}

import { createContext, type ReactNode, useContext, useId } from 'react';
import { cn } from './cn.ts';

interface ControlProps {
  id?: string;
  'aria-labelledby'?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: boolean;
}

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label, help and error of the field around it. */
export function useFieldControl(): ControlProps {
  return useContext(FieldContext);
}

interface FieldProps {
  label: ReactNode;
  help?: ReactNode;
  error?: string;
  optional?: boolean;
  /** Puts the control beside the label, as suits a switch. */
  inline?: boolean;
  /** For several controls, each with an `aria-label` of its own. */
  group?: boolean;
  className?: string;
  children: ReactNode;
}

export function Field({
  label,
  help,
  error,
  optional,
  inline,
  group,
  className,
  children,
}: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? help;
  const names = { 'aria-labelledby': `${id}-label`, 'aria-describedby': note ? `${id}-note` : undefined };
  return (
    <div
      {...(group && { role: 'group', ...names })}
      className={cn(
        'grid content-start gap-1.5',
        inline ? 'grid-cols-[1fr_auto] items-center gap-x-4 gap-y-0.5' : 'grid-cols-1',
        className,
      )}
    >
      <div className="flex items-baseline gap-1.5">
        <label id={`${id}-label`} htmlFor={group ? undefined : id} className="font-medium">
          {label}
        </label>
        {optional && <span className="text-faint text-xs">Optional</span>}
      </div>
      <FieldContext value={group ? {} : { id, ...names, 'aria-invalid': error ? true : undefined }}>
        {children}
      </FieldContext>
      {note && (
        <p
          id={`${id}-note`}
          role={error ? 'alert' : undefined}
          className={cn('text-xs', error ? 'text-danger' : 'text-muted')}
        >
          {note}
        </p>
      )}
    </div>
  );
}

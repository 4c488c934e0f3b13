import { Eye, EyeOff } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId, useState } from 'react';
import { IconButton } from './Button';
import { classes } from './classes';
import styles from './Field.module.css';
import { useT } from './locales';

/** A quiet control shows its frame only when pointed at. */
export interface Look {
  quiet?: boolean;
}

export const look = (quiet?: boolean, ...more: (string | undefined)[]) =>
  classes(styles.control, quiet && styles.quiet, ...more);

export const Input = ({ quiet, className, ...props }: ComponentProps<'input'> & Look) => (
  <input className={look(quiet, className)} {...props} />
);

export type Options<Value extends string = string> = (readonly [value: Value, label: string])[];

type SelectProps<Value extends string> = Omit<ComponentProps<'select'>, 'value'> &
  Look & { options: Options<Value>; value?: Value; onChoose?: (value: Value) => void };

function Select<Value extends string>({ quiet, className, options, onChoose, ...props }: SelectProps<Value>) {
  return (
    <select
      className={look(quiet, styles.select, className)}
      onChange={(event) => onChoose?.(event.target.value as Value)}
      {...props}
    >
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface Labelling {
  label: string;
  hint?: string;
  error?: string;
}

type Wiring = Pick<ComponentProps<'input'>, 'id' | 'aria-invalid' | 'aria-describedby'>;

export function Field({ label, hint, error, children }: Labelling & { children: (wiring: Wiring) => ReactNode }) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': note && `${id}-note` })}
      {note && (
        <p id={`${id}-note`} role={error && 'alert'} className={error ? styles.error : styles.hint}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, error, ...props }: ComponentProps<typeof Input> & Labelling) {
  return <Field {...{ label, hint, error }}>{(wiring) => <Input {...wiring} {...props} />}</Field>;
}

export function SelectField<Value extends string>({ label, hint, error, ...props }: SelectProps<Value> & Labelling) {
  return <Field {...{ label, hint, error }}>{(wiring) => <Select {...wiring} {...props} />}</Field>;
}

export function PasswordField({ label, hint, error, ...props }: ComponentProps<'input'> & Labelling) {
  const t = useT();
  const [isShown, setShown] = useState(false);
  return (
    <Field {...{ label, hint, error }}>
      {(wiring) => (
        <div className={styles.password}>
          <Input type={isShown ? 'text' : 'password'} autoCapitalize="none" spellCheck={false} {...wiring} {...props} />
          <IconButton
            icon={isShown ? EyeOff : Eye}
            label={t(isShown ? 'hidePassword' : 'showPassword')}
            onClick={() => setShown(!isShown)}
          />
        </div>
      )}
    </Field>
  );
}

export function CheckboxField({ label, error, ...props }: ComponentProps<'input'> & Omit<Labelling, 'hint'>) {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" aria-invalid={Boolean(error)} {...props} />
      {label}
    </label>
  );
}

/** The round box that ticks something off. */
export const Tick = (props: ComponentProps<'input'>) => <input type="checkbox" className={styles.tick} {...props} />;

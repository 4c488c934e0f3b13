import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { type DefaultValues, type FieldValues, type Path, useForm } from 'react-hook-form';
import * as z from 'zod/mini';
import { problemOf } from '@/shared/api';
import { Button } from './Button';
import { Alert, Row, Stack } from './Layout';
import { useT } from './locales';
import { en } from './locales/en';

const characters = (text: string) => Array.from(text).length;
const isRule = (message: string): message is keyof typeof en.invalid => message in en.invalid;

/** Each message is a key of the `invalid` texts. */
export const rules = {
  required: z.string().check(z.minLength(1, 'required')),
  name: z.string().check(z.trim(), z.minLength(1, 'required'), z.maxLength(500, 'name')),
  email: z.string().check(z.trim(), z.regex(/^[^\s@]+@[^\s@]+$/, 'email')),
  password: z.string().check(z.refine((text) => characters(text) >= 8 && characters(text) <= 128, 'password')),
};

/**
 * Validates as the user types, and shows the server's objection at the field that it names. A form that edits something
 * shared sends only the fields that `isChanged` since it opened, so that a teammate's changes to the others stay. A form that is
 * always on its page `followsChanges` instead, so that it never saves the values that it opened with over newer ones.
 */
export function useAppForm<Values extends FieldValues>(
  schema: z.ZodMiniType<Values, Values>,
  defaultValues: NoInfer<DefaultValues<Values>>,
  submit: (values: Values, isChanged: (field: keyof Values) => boolean) => unknown,
  { followsChanges = false } = {},
) {
  const t = useT();
  const form = useForm<Values>({
    resolver: zodResolver(schema),
    defaultValues,
    values: followsChanges ? (defaultValues as Values) : undefined,
    mode: 'onTouched',
  });
  const { errors, isSubmitting, isSubmitted, defaultValues: initial } = form.formState;

  const onSubmit = form.handleSubmit(async (values) => {
    try {
      await submit(values, (field) => JSON.stringify(values[field]) !== JSON.stringify((initial as Values)[field]));
    } catch (error) {
      const { field, message } = problemOf(error);
      form.setError(field && field in values ? (field as Path<Values>) : 'root', { message });
    }
  });

  function field(name: Path<Values>) {
    // Merely passing through an empty field is no mistake yet.
    const message = isSubmitted || form.getValues(name) ? form.getFieldState(name).error?.message : undefined;
    return { ...form.register(name), error: message && isRule(message) ? t(`invalid.${message}`) : message };
  }

  return { field, onSubmit, isSubmitting, failure: errors.root?.message, reset: form.reset };
}

interface Props {
  form: Pick<ReturnType<typeof useAppForm>, 'onSubmit' | 'isSubmitting' | 'failure'>;
  submit: string;
  variant?: 'primary' | 'danger';
  /** Makes the button as wide as the form. */
  wide?: boolean;
  /** A second action, next to the button. */
  beside?: ReactNode;
  children: ReactNode;
}

export function Form({ form, submit, variant = 'primary', wide, beside, children }: Props) {
  const button = (
    <Button type="submit" variant={variant} disabled={form.isSubmitting}>
      {submit}
    </Button>
  );
  return (
    <form noValidate onSubmit={(event) => void form.onSubmit(event)}>
      <Stack>
        {children}
        {form.failure && <Alert>{form.failure}</Alert>}
        {wide ? (
          button
        ) : (
          <Row>
            {button}
            {beside}
          </Row>
        )}
      </Stack>
    </form>
  );
}

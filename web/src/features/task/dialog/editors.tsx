import type { ComponentProps } from 'react';
import { MarkdownField } from '@/features/editor/MarkdownField';
import { Button } from '@/shared/ui/Button';
import { isEnter } from '@/shared/ui/keyboard';
import { Row } from '@/shared/ui/Layout';
import { TextArea } from '@/shared/ui/TextArea';
import type { Task } from '@/shared/work';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import { type TextEdit, useTextEdit } from '../useTextEdit';
import styles from './dialog.module.css';

type EnterProps = ComponentProps<typeof TextArea> & { edit: TextEdit };

/** A text that wraps, and is saved on Enter or on leaving it. */
export function EnterEditor({ edit, className = styles.line, ...props }: EnterProps) {
  return (
    <TextArea
      quiet
      className={className}
      {...edit.field}
      {...props}
      onBlur={edit.commit}
      onKeyDown={(event) => {
        if (!isEnter(event)) return;
        event.preventDefault();
        edit.commit();
      }}
    />
  );
}

type LineProps = Omit<EnterProps, 'edit'> & { draftName: string; text: string; onSave: (text: string) => void };

/** For what is one line. Emptying it changes nothing. */
export function LineEditor({ draftName, text, onSave, ...props }: LineProps) {
  const edit = useTextEdit(
    draftName,
    text,
    (typed) => typed.trim() && onSave(typed.replaceAll('\n', ' ').trim()),
    (typed) => fits(typed, MOST.name),
  );
  return <EnterEditor edit={edit} {...props} />;
}

export function MarkdownEditor({ task, edit, label }: { task: Task; edit: TextEdit; label: string }) {
  const t = useT();
  return (
    <>
      <MarkdownField
        task={task}
        label={label}
        isOpened
        placeholder={t('description.placeholder')}
        value={edit.field.value}
        onChange={(value) => edit.field.onChange({ target: { value } })}
        onSubmit={edit.commit}
      />
      <Row>
        <Button variant="primary" onClick={edit.commit}>
          {t('save')}
        </Button>
        <Button variant="quiet" onClick={edit.cancel}>
          {t('cancel')}
        </Button>
      </Row>
    </>
  );
}

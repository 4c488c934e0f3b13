import type { ComponentProps } from 'react';
import { Button } from '@/shared/ui/Button';
import { TextArea } from '@/shared/ui/Field';
import { isEnter, isModEnter } from '@/shared/ui/keyboard';
import { Row } from '@/shared/ui/Layout';
import { MOST } from '../choices';
import { useT } from '../locales';
import styles from './dialog.module.css';
import { type TextEdit, useTextEdit } from '../useTextEdit';

interface LineProps extends ComponentProps<'textarea'> {
  draftName: string;
  text: string;
  onSave: (text: string) => void;
}

/** One line that wraps, and is saved on Enter or on leaving it. Emptying it changes nothing. */
export function LineEditor({ draftName, text, onSave, className = styles.line, ...props }: LineProps) {
  const edit = useTextEdit(draftName, text, (typed) => {
    const line = typed.replaceAll('\n', ' ').trim();
    if (line) onSave(line);
  });
  return (
    <TextArea
      quiet
      rows={1}
      maxLength={MOST.name}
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

export function MarkdownEditor({ edit, label }: { edit: TextEdit; label: string }) {
  const t = useT();
  return (
    <>
      <TextArea
        aria-label={label}
        autoFocus
        rows={5}
        maxLength={MOST.text}
        placeholder={t('description.placeholder')}
        {...edit.field}
        onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
        onKeyDown={(event) => isModEnter(event) && edit.commit()}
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

import { useState } from 'react';
import * as z from 'zod/mini';
import { nameOfColumn } from '@/features/task/columnName';
import { refuse } from '@/features/task/limits';
import { useT as useTaskT } from '@/features/task/locales';
import { newId } from '@/shared/api/ids';
import { Button } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { type Options, SelectField, TextField } from '@/shared/ui/Field';
import { Form, rules, useAppForm } from '@/shared/ui/Form';
import { Row, Stack } from '@/shared/ui/Layout';
import { type Column, columnFor, deleteColumn, type Project, setColumn, STATUSES } from '@/shared/work';
import { useT } from './locales';

const MOST_COLUMNS = 50;

const schema = z.object({
  name: rules.name,
  status: z.enum(STATUSES),
  wipLimit: z.string().check(z.trim(), z.regex(/^([1-9]\d{0,3})?$/, 'count')),
  /** Empty for the first place. */
  afterId: z.string(),
});

interface Props {
  project: Project;
  column?: Column;
  onClose: () => void;
}

const othersOf = ({ project, column }: Props) => project.columns.filter(({ _id }) => _id !== column?._id);

function DeleteDialog(props: Required<Props>) {
  const { project, column, onClose } = props;
  const t = useT();
  const others = othersOf(props);
  const [heirId, setHeirId] = useState(columnFor(others, column.status)._id);
  return (
    <Dialog title={t('deleteTitle', { name: nameOfColumn(column) })} onClose={onClose}>
      <Stack>
        <SelectField
          label={t('moveTo')}
          options={others.map((other) => [other._id, nameOfColumn(other)])}
          value={heirId}
          onChoose={setHeirId}
        />
        <Row end>
          <Button onClick={onClose}>{t('cancel')}</Button>
          <Button
            variant="danger"
            onClick={() => {
              onClose();
              deleteColumn(project._id, column._id, heirId);
            }}
          >
            {t('delete')}
          </Button>
        </Row>
      </Stack>
    </Dialog>
  );
}

/** Edits the column, or without one adds it. */
export default function ColumnDialog(props: Props) {
  const { project, column, onClose } = props;
  const t = useT();
  const taskT = useTaskT();
  const [isDeleting, setDeleting] = useState(false);
  const others = othersOf(props);
  const isNeeded =
    (column?.status === 'todo' || column?.status === 'done') && !others.some(({ status }) => status === column.status);

  // A new column is most often a step before Done.
  const leftNeighbour = column
    ? project.columns[project.columns.indexOf(column) - 1]
    : others.findLast(({ status }) => status !== 'done');
  const initial = {
    name: column ? nameOfColumn(column) : '',
    status: column?.status ?? 'in_progress',
    wipLimit: String(column?.wipLimit ?? ''),
    afterId: leftNeighbour?._id ?? '',
  };

  const form = useAppForm(schema, initial, ({ name, status, wipLimit, afterId }, isChanged) => {
    if (!column && others.length >= MOST_COLUMNS) return refuse(t('tooMany', { most: MOST_COLUMNS }));
    // A standard name that is not sent stays translated.
    const isNew = (field: keyof typeof initial) => !column || isChanged(field);
    setColumn(project._id, column?._id ?? newId(), {
      ...(isNew('name') && { name }),
      ...(isNew('status') && { status }),
      ...(isNew('wipLimit') && { wipLimit: Number(wipLimit) || null }),
      ...(isNew('afterId') && (afterId ? { afterId } : { isFirst: true })),
    });
    onClose();
  });

  if (isDeleting && column) return <DeleteDialog {...props} column={column} />;
  const places: Options = [
    ['', t('first')],
    ...others.map((other) => [other._id, t('after', { name: nameOfColumn(other) })] as const),
  ];
  return (
    <Dialog title={t(column ? 'edit' : 'create')} onClose={onClose}>
      <Form
        form={form}
        submit={t(column ? 'save' : 'add')}
        beside={
          column &&
          !isNeeded && (
            <Button variant="danger" onClick={() => setDeleting(true)}>
              {t('delete')}
            </Button>
          )
        }
      >
        <TextField label={t('name')} autoFocus autoComplete="off" {...form.field('name')} />
        <SelectField
          label={t('status')}
          hint={t(isNeeded ? 'needed' : 'statusHint')}
          options={STATUSES.filter((status) => !isNeeded || status === column.status).map((status) => [
            status,
            taskT(`status.${status}`),
          ])}
          {...form.field('status')}
        />
        <SelectField label={t('place')} options={places} {...form.field('afterId')} />
        <TextField
          label={t('limit')}
          hint={t('limitHint')}
          inputMode="numeric"
          autoComplete="off"
          {...form.field('wipLimit')}
        />
      </Form>
    </Dialog>
  );
}

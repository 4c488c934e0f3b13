import { Search, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useChoices } from '@/features/task/choices';
import { useT as useTaskT } from '@/features/task/locales';
import { SaveView } from '@/features/views/SaveView';
import { Button } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Input } from '@/shared/ui/Field';
import { useShortcuts } from '@/shared/ui/keyboard';
import { type Choice, Picker } from '@/shared/ui/picker/Picker';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useLabels } from '@/shared/work';
import styles from './FilterBar.module.css';
import { useT } from './locales';
import { FILTER_PARAMS, type FilterParam, NOBODY } from './useFilters';

const DEBOUNCE_MS = 250;

function TextFilter({ autoFocus }: { autoFocus?: boolean }) {
  const t = useT();
  const input = useRef<HTMLInputElement>(null);
  const [params, change] = useUrlParams();
  const applied = params.get('q') ?? '';
  // What is typed leads only until the address has caught up, so that Back and Clear also reach the field.
  const [typed, setTyped] = useState<string>();
  if (typed === applied) setTyped(undefined);
  useShortcuts({ f: () => input.current?.focus() });

  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => change({ q: typed }, { replace: applied !== '' }), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [typed, applied, change]);

  return (
    <div className={styles.text}>
      <Search />
      <Input
        ref={input}
        quiet
        type="search"
        aria-label={t('filter.text')}
        placeholder={t('filter.text')}
        autoFocus={autoFocus}

        value={typed ?? applied}
        onChange={({ target }) => setTyped(target.value)}
      />
    </div>
  );
}

interface Props {
  /** The filter that the view itself already is. */
  without?: FilterParam;
  autoFocus?: boolean;
  /** A project's, which is saved with a view. */
  layout?: string;
  /** Further controls. */
  children?: ReactNode;
}

export function FilterBar({ without, autoFocus, layout, children }: Props) {
  const t = useT();
  const [params, change] = useUrlParams();
  const taskT = useTaskT();
  const { statuses, priorities, members } = useChoices();
  const labels = new Set([...useLabels(), ...params.getAll('label')]);
  const assignees = [{ value: NOBODY, label: taskT('nobody') }, ...members];
  const assignee = params.get('assignee');
  if (assignee && !assignees.some(({ value }) => value === assignee))
    assignees.push({ value: assignee, label: taskT('formerMember') });

  const pickers: [FilterParam, string, Choice[]][] = [
    ['status', t('filter.status'), statuses],
    ['priority', t('filter.priority'), priorities],
    ['assignee', t('filter.assignee'), assignees],
    ['label', t('filter.tag'), [...labels].map((label) => ({ value: label, label }))],
    [
      'due',
      t('filter.due'),
      (['overdue', 'today', 'week'] as const).map((value) => ({ value, label: t(`filter.${value}`) })),
    ],
  ];

  return (
    <div role="search" aria-label={t('filter.label')} className={classes(styles.bar, 'screen-only')}>
      <TextFilter autoFocus={autoFocus} />
      {pickers
        .filter(([name]) => name !== without)
        .map(([name, label, choices]) => (
          <Picker
            key={name}
            quiet
            label={label}
            placeholder={label}
            className={params.has(name) ? styles.chosen : undefined}
            value={params.get(name) ?? ''}
            choices={[{ value: '', label: t('filter.any') }, ...choices]}
            onChoose={(value) => change({ [name]: value })}
          />
        ))}
      {children}
      {FILTER_PARAMS.some((name) => params.has(name)) && (
        <Button
          variant="quiet"
          icon={X}
          onClick={() => change(Object.fromEntries(FILTER_PARAMS.map((name) => [name, null])))}
        >
          {t('filter.clear')}{' '}
        </Button>
      )}
      <SaveView layout={layout} />
    </div>
  );
}

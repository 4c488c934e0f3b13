import { Search, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { MOST, useChoices } from '@/features/task/choices';
import { Button } from '@/shared/ui/Button';
import { Input, type Options, Select } from '@/shared/ui/Field';
import { useShortcuts } from '@/shared/ui/keyboard';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useLabels } from '@/shared/work';
import styles from './FilterBar.module.css';
import { useT } from './locales';
import { FILTER_PARAMS, type FilterParam } from './useFilters';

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
        maxLength={MOST.name}
        value={typed ?? applied}
        onChange={({ target }) => setTyped(target.value)}
      />
    </div>
  );
}

/** `without` names the filter that the view itself already is. */
export function FilterBar({ without, autoFocus }: { without?: FilterParam; autoFocus?: boolean }) {
  const t = useT();
  const [params, change] = useUrlParams();
  const { statuses, priorities, members } = useChoices();
  const labels = new Set([...useLabels(), ...params.getAll('label')]);

  const selects: [FilterParam, string, Options][] = [
    ['status', t('filter.status'), statuses],
    ['priority', t('filter.priority'), priorities],
    ['assignee', t('filter.assignee'), members],
    ['label', t('filter.tag'), [...labels].map((label) => [label, label])],
    ['due', t('filter.due'), (['overdue', 'today', 'week'] as const).map((due) => [due, t(`filter.${due}`)])],
  ];

  return (
    <div role="search" aria-label={t('filter.label')} className={styles.bar}>
      <TextFilter autoFocus={autoFocus} />
      {selects
        .filter(([name]) => name !== without)
        .map(([name, label, options]) => (
          <Select
            key={name}
            quiet
            aria-label={label}
            className={params.has(name) ? styles.chosen : undefined}
            value={params.get(name) ?? ''}
            options={[['', label], ...options]}
            onChoose={(value) => change({ [name]: value })}
          />
        ))}
      {FILTER_PARAMS.some((name) => params.has(name)) && (
        <Button
          variant="quiet"
          icon={X}
          onClick={() => change(Object.fromEntries(FILTER_PARAMS.map((name) => [name, null])))}
        >
          {t('filter.clear')}
        </Button>
      )}
    </div>
  );
}

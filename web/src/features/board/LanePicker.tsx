import { Rows3 } from 'lucide-react';
import { useT as useTaskT } from '@/features/task/locales';
import { Picker } from '@/shared/ui/picker/Picker';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useT } from './locales';

const GROUPINGS = ['assignee', 'priority'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export function useGrouping() {
  const [params] = useUrlParams();
  return GROUPINGS.find((grouping) => grouping === params.get('lanes'));
}

export function LanePicker() {
  const t = useT();
  const taskT = useTaskT();
  const [, change] = useUrlParams();
  const icon = <Rows3 />;
  return (
    <Picker
      quiet
      label={t('lanes')}
      placeholder={t('lanes')}
      value={useGrouping() ?? ''}
      choices={[
        { value: '', label: t('noLanes') },
        { value: 'assignee', label: taskT('field.assigneeId'), icon },
        { value: 'priority', label: taskT('field.priority'), icon },
      ]}
      onChoose={(lanes) => change({ lanes })}
    />
  );
}

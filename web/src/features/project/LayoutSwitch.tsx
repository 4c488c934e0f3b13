import { ChartGantt, Columns3, List, Table2 } from 'lucide-react';
import { Button } from '@/shared/ui/Button';
import { Picker } from '@/shared/ui/picker/Picker';
import { type Layout, LAYOUTS } from './layout';
import { useT } from './locales';
import styles from './project.module.css';

const ICONS = { board: Columns3, list: List, table: Table2, timeline: ChartGantt };

/** Buttons where there is room, and else a picker. */
export function LayoutSwitch({ layout, onChoose }: { layout: Layout; onChoose: (layout: Layout) => void }) {
  const t = useT();
  const choices = LAYOUTS.map((value) => {
    const Icon = ICONS[value];
    return { value, label: t(value), icon: <Icon /> };
  });
  return (
    <>
      <div className={styles.layouts}>
        {choices.map(({ value, label, icon }) => (
          <Button key={value} variant="quiet" aria-pressed={value === layout} onClick={() => onChoose(value)}>
            {icon}
            {label}
          </Button>
        ))}
      </div>
      <Picker
        quiet
        label={t('layout')}
        className={styles.layoutPicker}
        value={layout}
        choices={choices}
        onChoose={onChoose}
      />
    </>
  );
}

import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useOpenTask } from '@/features/task/actions';
import { StatusIcon, TaskNumber } from '@/features/task/Badges';
import { searchTextOf } from '@/features/task/pastedLink';
import { searchFor } from '@/shared/offline/search';
import { Dialog } from '@/shared/ui/Dialog';
import { useDebounced } from '@/shared/ui/useDebounced';
import { useTaskList } from '@/shared/work';
import { useT } from './locales';
import styles from './Palette.module.css';

export interface PaletteCommand {
  id: string;
  label: string;
  icon: ReactNode;
  keys?: string;
  /** Shown after the label. */
  detail?: ReactNode;
  run: () => void;
}

const MOST_TASKS = 8;

export default function Palette({ commands, onClose }: { commands: PaletteCommand[]; onClose: () => void }) {
  const t = useT();
  const navigate = useNavigate();
  const open = useOpenTask();
  const [typed, setTyped] = useState('');
  const text = searchTextOf(typed);
  const search = useDebounced(text, 200);
  const { tasks } = useTaskList({ filters: { search }, skip: !search });
  // Until the list has caught up with the typing, Enter must not open what was found for the text before.
  const fitting = search === text ? tasks : tasks.filter(searchFor(text));

  const matching = commands.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
  const found: PaletteCommand[] = [
    ...fitting.slice(0, MOST_TASKS).map((task) => ({
      id: `task ${task._id}`,
      label: task.name,
      icon: <StatusIcon status={task.status} />,
      detail: <TaskNumber task={task} />,
      run: () => open(task._id),
    })),
    {
      id: 'all',
      label: t('searchAll', { text }),
      icon: <Search />,
      run: () => void navigate(`/search?q=${encodeURIComponent(text)}`),
    },
  ];

  // Results arrive after the typing. The first one is selected until the user picks another for this text.
  const [picked, setPicked] = useState<{ id: string; among: string }>();
  const ids = [...matching, ...found].map(({ id }) => id);
  const selected = picked?.among === ids.join() ? picked.id : ids[0];

  const items = (list: PaletteCommand[]) =>
    list.map(({ id, label, icon, keys, detail, run }) => (
      <Command.Item
        key={id}
        value={id}
        onSelect={() => {
          onClose();
          run();
        }}
      >
        {icon}
        <span className={styles.label}>{label}</span>
        {detail}
        {keys && <kbd>{keys}</kbd>}
      </Command.Item>
    ));

  return (
    <Dialog title={t('title')} shape="medium" bare onClose={onClose}>
      <Command
        label={t('placeholder')}
        shouldFilter={false}
        loop
        vimBindings={false}
        className={styles.palette}
        value={selected}
        onValueChange={(id) => setPicked({ id, among: ids.join() })}
      >
        <Command.Input
          autoFocus
          placeholder={t('placeholder')}

          value={typed}
          onValueChange={setTyped}
        />
        <Command.List label={t('title')}>
          {matching.length > 0 && <Command.Group heading={t('group.commands')}>{items(matching)}</Command.Group>}
          {text && <Command.Group heading={t('group.tasks')}>{items(found)}</Command.Group>}
        </Command.List>
      </Command>
    </Dialog>
  );
}

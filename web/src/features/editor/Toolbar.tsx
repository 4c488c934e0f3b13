import type { Command } from '@codemirror/view';
import { AtSign, Bold, Code, Hash, Italic, Link, List, ListChecks, Paperclip } from 'lucide-react';
import { Toolbar as Radix } from 'radix-ui';
import { pickFiles } from '@/features/files/actions';
import { IconButton } from '@/shared/ui/Button';
import { insertFiles, insertLink, suggestAfter, toggleAround, toggleList } from './commands';
import styles from './editor.module.css';
import { useT } from './locales';

export function Toolbar({ taskId, run }: { taskId: string; run: (command: Command) => void }) {
  const t = useT();
  const attach: Command = (view) => {
    pickFiles((files) => insertFiles(view, taskId, files));
    return true;
  };
  const tools = [
    ['bold', Bold, toggleAround('**')],
    ['italic', Italic, toggleAround('*')],
    ['code', Code, toggleAround('`')],
    ['link', Link, insertLink],
    ['list', List, toggleList('- ')],
    ['boxes', ListChecks, toggleList('- [ ] ')],
    ['person', AtSign, suggestAfter('@')],
    ['task', Hash, suggestAfter('#')],
    ['file', Paperclip, attach],
  ] as const;
  return (
    <Radix.Root aria-label={t('toolbar')} className={styles.toolbar}>
      {tools.map(([name, icon, command]) => (
        <Radix.Button key={name} asChild>
          <IconButton
            icon={icon}
            label={t(name)}
            // A phone's keyboard stays up.
            onPointerDown={(event) => event.preventDefault()}
            onClick={() =>
              run((view) => {
                view.focus();
                return command(view);
              })
            }
          />
        </Radix.Button>
      ))}
    </Radix.Root>
  );
}

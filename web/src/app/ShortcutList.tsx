import type { PaletteCommand } from '@/features/search/Palette';
import { Dialog } from '@/shared/ui/Dialog';
import { useT } from './locales';
import styles from './Shell.module.css';

const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

/** The keys that views and fields bind themselves. */
const LOCAL = [
  ['palette', `${MOD} K`],
  ['add', 'c'],
  ['filter', 'f'],
  ['layout', 'v'],
  ['drag', 'Space'],
  ['select', 'x'],
  ['selectAll', `${MOD} A`],
  ['undo', `${MOD} Z`],
  ['save', `${MOD} Enter`],
  ['close', 'Esc'],
] as const;

export default function ShortcutList({ commands, onClose }: { commands: PaletteCommand[]; onClose: () => void }) {
  const t = useT();
  const shortcuts = [
    ...LOCAL.map(([name, keys]) => ({ label: t(`shortcuts.${name}`), keys })),
    ...commands.filter(({ keys }) => keys),
  ];
  return (
    <Dialog title={t('shortcuts.title')} onClose={onClose}>
      <dl className={styles.shortcuts}>
        {shortcuts.map(({ label, keys }) => (
          <div key={keys}>
            <dt>{label}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}

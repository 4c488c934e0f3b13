import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useT } from '../locales';
import type { Choosing } from './Picker';
import styles from './popup.module.css';
import type { Opener } from './PopupButton';

/** A phone's keyboard would cover more of a list this short than it could help to find. */
const SHORT_LIST = 7;

const plain = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The library takes an empty value for none, and trims the others. */
const itemOf = (value: string) => JSON.stringify(value);

export function ChoiceList({
  label,
  value,
  choices,
  choiceFor,
  onChoose,
  hint,
  onType,
  opener: { typed, onType: setTyped },
}: Choosing<string> & { opener: Opener }) {
  const t = useT();
  useEffect(() => onType?.(typed), [onType, typed]);
  const [wantsKeyboard, setWantsKeyboard] = useState(choices.length === 0 || choices.length > SHORT_LIST);
  const text = typed.trim();
  const found = onType
    ? choices
    : choices.filter((choice) => plain(`${choice.label} ${choice.detail ?? ''}`).includes(plain(text)));
  const made = text ? choiceFor?.(text) : undefined;
  // What was typed in full comes first, so that Enter takes it and not a longer neighbour.
  const shown = made ? [made, ...found.filter((choice) => choice.value !== made.value)] : found;

  return (
    <Command
      label={label}
      shouldFilter={false}
      loop
      vimBindings={false}
      defaultValue={value ? itemOf(value) : undefined}
    >
      <Command.Input
        placeholder={hint ?? t('search')}
        inputMode={wantsKeyboard ? 'text' : 'none'}
        value={typed}
        onValueChange={setTyped}

        onPointerDown={() => setWantsKeyboard(true)}
      />
      <Command.List label={label} hidden={shown.length === 0}>
        {shown.map((choice) => (
          <Command.Item
            aria-checked={choice.isChosen}
            key={choice.value}
            value={itemOf(choice.value)}
            onSelect={() => onChoose(choice.value)}
          >
            {choice.icon}
            <span className={styles.label}>{choice.label}</span>
            {choice.detail && <small>{choice.detail}</small>}
            {(choice.isChosen ?? choice.value === value) && <Check />}
          </Command.Item>
        ))}
      </Command.List>
      {text && shown.length === 0 && <p className={styles.none}>{t('noChoice')}</p>}
    </Command>
  );
}

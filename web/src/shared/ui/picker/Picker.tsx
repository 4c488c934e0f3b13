import { lazy, type ReactNode } from 'react';
import { PopupButton, type PopupButtonProps } from './PopupButton';
import styles from './PopupButton.module.css';

export interface Choice<Value extends string = string> {
  value: Value;
  label: string;
  icon?: ReactNode;
  /** Shown beside the label, and searched too. */
  detail?: string;
  /** For a list in which several can be chosen. */
  isChosen?: boolean;
}

export interface Choosing<Value extends string> {
  /** Says what is being chosen. */
  label: string;
  value?: Value;
  choices: Choice<Value>[];
  /** A further choice that is made of what the user has typed. */
  choiceFor?: (typed: string) => Choice<Value> | undefined;
  /** The placeholder of the search. */
  hint?: string;
  /** Given, the caller does the searching, and `choices` are what it has found. */
  onType?: (typed: string) => void;
  onChoose: (value: Value) => void;
}

const ChoicePopup = lazy(() => import('./ChoicePopup'));

/** A searchable list of choices. `placeholder` stands for the empty value, and `children` replace what the button shows. */
export function Picker<Value extends string>({
  label,
  value,
  choices,
  choiceFor,
  hint,
  onType,
  onChoose,
  placeholder,
  children,
  ...button
}: Choosing<Value> & PopupButtonProps & { placeholder?: string }) {
  const chosen = choices.find((choice) => choice.value === value);
  const choose = (next: string) => next !== value && onChoose(next as Value);
  return (
    <PopupButton
      // With an id, a label element names it.
      aria-label={button.id ? undefined : label}
      {...button}
      popup={(opener) => (
        <ChoicePopup {...{ opener, label, value, choices, choiceFor, hint, onType }} onChoose={choose} />
      )}
    >
      {children ?? (
        <>
          {chosen?.icon}
          <span className={value ? undefined : styles.empty}>
            {value ? chosen?.label : (placeholder ?? chosen?.label)}
          </span>
        </>
      )}
    </PopupButton>
  );
}

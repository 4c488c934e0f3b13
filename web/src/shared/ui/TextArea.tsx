import type { Ref } from 'react';
import Growing, { type TextareaAutosizeProps } from 'react-textarea-autosize';
import { type Look, look } from './Field';
import styles from './Field.module.css';

/** Grows with its text, also in browsers that lack `field-sizing`. */
export const TextArea = ({
  quiet,
  className,
  ...props
}: TextareaAutosizeProps & Look & { ref?: Ref<HTMLTextAreaElement> }) => (
  <Growing className={look(quiet, styles.area, className)} {...props} />
);

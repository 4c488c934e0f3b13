import { HIDDEN_TARGET } from './idLinks';
import type { Task } from './model';

// Splits and folds text as task-service's `Words` does. A list shows only what matches here too, so the two must agree.

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u30FC\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const WORD = new RegExp(String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+[+#]*|\p{So}`, 'gu');
const ACCENTS = /[\u0300-\u036F]|[\u0591-\u05BD]|\u05C1|\u05C2|[\u064B-\u065F]|\uFE0E|\uFE0F/g;
const UNDECOMPOSED: Record<string, string> = { ß: 'ss', ς: 'σ', ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'ae', œ: 'oe' };
const HIDDEN_TARGETS = new RegExp(HIDDEN_TARGET, 'g');
const LONGEST_WORD = 32;

export const fold = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßςøłđıæœ]/g, (letter) => UNDECOMPOSED[letter] ?? letter)
    .normalize('NFC');

/** In a script without spaces a word may begin anywhere, so each character and the next count as one. */
const wordsOf = (text: string) =>
  [...fold(text).matchAll(WORD)].flatMap(([word, unspaced]) => {
    const characters = Array.from(word);
    return unspaced
      ? characters.map((character, index) => character + (characters[index + 1] ?? ''))
      : characters.slice(0, LONGEST_WORD).join('');
  });

const textsOf = ({ name, description, checklist }: Task) => [name, description, ...checklist.map(({ text }) => text)];

const indexed = new WeakMap<Task, string>();

function indexOf(task: Task) {
  const words = indexed.get(task) ?? ` ${wordsOf(textsOf(task).join(' ').replace(HIDDEN_TARGETS, ' ')).join(' ')}`;
  indexed.set(task, words);
  return words;
}

export function searchFor(text: string): (task: Task) => boolean {
  if (/^#\d{1,15}$/.test(text.trim())) return ({ number }) => number > 0 && number === Number(text.trim().slice(1));
  const asked = wordsOf(text);
  if (asked.length === 0)
    return ({ name, description }) => [name, description].some((field) => field.includes(text.trim()));
  return (task) => asked.every((word) => indexOf(task).includes(` ${word}`));
}

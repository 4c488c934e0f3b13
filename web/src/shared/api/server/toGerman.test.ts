// Reads the server's source, so that a new or reworded sentence cannot go untranslated.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { en } from '../locales/en';
import { ERRORS, WARNINGS } from './german';
import { toGerman } from './toGerman';

const source = ['auth-service', 'task-service', 'comms-service', 'common/core', 'common/service']
  .map((module) => `../${module}/src/main/java`)
  .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file}`))
  .filter((file) => file.endsWith('.java'))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');

const LITERAL = String.raw`"(?:[^"\\]|\\.)*"`;
const SENTENCE = String.raw`\s*(?:String\.format\(Locale\.ROOT,\s*)?(?<sentence>${LITERAL}(?:\s*\+\s*(?:${LITERAL}|[\w.]+(?:\(\w*\))?))*)`;

/** The sentences that follow the call, with a 7 for each value. */
const sentencesAfter = (call: string) =>
  [...source.matchAll(new RegExp(call + SENTENCE, 'g'))].map(({ groups }) =>
    groups.sentence
      .match(new RegExp(String.raw`${LITERAL}|[\w.]+(?:\(\w*\))?`, 'g'))
      .map((part) => (part.startsWith('"') ? part.slice(1, -1) : '7'))
      .join('')
      .replace(/%,?[ds]/g, '7'),
  );

/** The app has a sentence of its own for these codes. */
const ownCodes = Object.keys(en.error).map((code) => code.replace(/[A-Z]/g, '_$&').toUpperCase());
const notOwn = `(?!${ownCodes.join('|')})`;

/** What only a program can provoke: the app never sends such a request. */
const FOR_PROGRAMS =
  /API token (is|cannot)|calendar address|^The (charset|table has no column|locale|role|attemptKey|options|limit|offset|cursor|regular|color|status|recurrence|rule's) |^The 7 must be (a day|milliseconds)|^(A thumbnail|The keys must|A column can become|A filter|(Each|This) sort|(A|The) dueTimeZone|Give a|isCompleted|An import begins|A task repeats|The events may|A mail's id|This release of)/;

const errors = [
  String.raw`ErrorCode\.${notOwn}\w+\.error\(`,
  String.raw`\n    ${notOwn}[A-Z_]+\(\s*"[a-z]\w+",(?=\s*"[A-Z])`,
  String.raw`invalidInput\(\s*(?:"\w+"|field),`,
  String.raw`rateLimited\(`,
  String.raw`Unreadable\.because\(`,
].flatMap(sentencesAfter);
const warnings = sentencesAfter(String.raw`warnings\.add\(`);

test('every error and warning that the app can meet has a translation', () => {
  const sentences = [...errors.filter((error) => !FOR_PROGRAMS.test(error)), ...warnings.map((kind) => `${kind}.`)];
  expect(sentences.filter((sentence) => !toGerman(sentence))).toEqual([]);
});

test('every translation is of a sentence that the server has', () => {
  const known = [...errors, ...warnings];
  expect(
    Object.keys({ ...ERRORS, ...WARNINGS }).filter((english) => !known.includes(english.replaceAll('{}', '7'))),
  ).toEqual([]);
});

test.each([
  ['Line 3 has more than the limit of 2,000 columns.', 'Zeile 3 hat mehr als die erlaubten 2.000 Spalten.'],
  [
    'Rows without a name were left out: “line 2: $1”, “line 9: b” and more.',
    'Zeilen ohne Namen wurden ausgelassen: “Zeile 2: $1”, “Zeile 9: b” und weitere.',
  ],
])('values and examples are kept in: %s', (english, german) => {
  expect(toGerman(english)).toBe(german);
});

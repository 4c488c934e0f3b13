import { ERRORS, WARNINGS } from './german';

const patternOf = (english: string) => english.replace(/[\\^$.*+?()[\]|]/g, '\\$&').replaceAll('{}', '(.+?)');

const SENTENCES = [
  ...Object.entries(ERRORS).map(([english, german]) => ({
    pattern: new RegExp(`^${patternOf(english)}$`, 's'),
    german,
  })),
  ...Object.entries(WARNINGS).map(([english, german]) => ({
    pattern: new RegExp(`^${patternOf(english)}(?<examples>(?:: .*)?\\.)$`, 's'),
    german: `${german}$<examples>`,
  })),
];

/** The few English words and number formats that the server puts into its values. */
const valueInGerman = (value: string) =>
  /^\d{1,3}(,\d{3})+$/.test(value)
    ? value.replaceAll(',', '.')
    : value
        .replace(/” and more\.$/, '” und weitere.')
        .replace(/” on line (\d+)$/, '” in Zeile $1')
        .replace(/“line (\d+): /g, '“Zeile $1: ');

/** Nothing for a sentence that is not known, such as one of a newer server. */
export function toGerman(sentence: string) {
  for (const { pattern, german } of SENTENCES) {
    const found = pattern.exec(sentence);
    if (!found) continue;
    return german.replace(/\$(\d)|\$<examples>/g, (_, place?: string) =>
      valueInGerman((place ? found[Number(place)] : found.groups?.examples) ?? ''),
    );
  }
}

const BULLET = /^[-*+•◦▪‣·–—]\s+/;
const NUMBER = /^\d{1,3}[.)]\s+/;
const BOX = /^(?:\[(?<tick>[ xX])\]|(?<sign>[☐☑☒]))\s+/;

/** The entries of a pasted list, without bullets, numbers and boxes. A single line is no list, and stays as it is. */
export function entriesOf(text: string) {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length < 2) return lines.map((text) => ({ text, isDone: false }));
  // "1. Mai feiern" may be the only line that begins with a number.
  const isNumbered = lines.filter((line) => NUMBER.test(line)).length > 1;
  return lines.map((line) => {
    const entry = line.replace(isNumbered && NUMBER.test(line) ? NUMBER : BULLET, '');
    const { tick = '', sign = '' } = BOX.exec(entry)?.groups ?? {};
    return { text: entry.replace(BOX, ''), isDone: /[xX☑☒]/.test(tick + sign) };
  });
}

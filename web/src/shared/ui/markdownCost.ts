const FENCED_CODE = /^(```|~~~)[^]*?^\1/gm;

/** An empty line, or the beginning of a list's item or of a table's row. */
const NEXT_BLOCK = /\n[ \t]*(?:\n|[-+*][ \t]|\d+[.)][ \t]|\|)/;

/** What may open an emphasis, a link, a quote or a list. */
const OPENING_MARK = /[*_~[>]|(?:[-+]|\d[.)])[ \t]/g;

const MOST_MARKS = 1_000;

/** The parser's time grows with the square of a block's marks: a few thousand take it seconds, or overflow its stack. */
export function isTooCostlyToParse(text: string) {
  const marksByBlock = text
    .replace(FENCED_CODE, '')
    .split(NEXT_BLOCK)
    .map((block) => block.match(OPENING_MARK)?.length ?? 0);
  return marksByBlock.reduce((cost, marks) => cost + marks ** 2, 0) > MOST_MARKS ** 2;
}

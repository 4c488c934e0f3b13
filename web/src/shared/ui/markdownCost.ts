const FENCED_CODE = /^(```|~~~)[^]*?^\1/gm;

const EMPTY_LINE = /\n[ \t]*\r?\n/;

/** An empty line, or the beginning of a list's item or of a table's row. */
const NEXT_BLOCK = /\n[ \t]*(?:\n|[-+*][ \t]|\d+[.)][ \t]|\|)/;

/** What may open an emphasis, a link, a quote or a list. */
const OPENING_MARK = /[*_~[>]|(?:[-+]|\d[.)])[ \t]/g;

const MOST_MARKS = 1_000;

/** More than a text of the greatest length can spell out. */
const MOST_CELLS = 30_000;

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** The parser's time grows with the square of a block's marks: a few thousand take it seconds, or overflow its stack. */
const costOfMarks = (block: string) => (block.match(OPENING_MARK)?.length ?? 0) ** 2;

/** A table's short rows are filled up, so a few thousand characters can make a million cells. */
function mostCellsOf(paragraph: string) {
  const lines = paragraph.split(/\r\n?|\n/);
  return lines.length * lines.reduce((most, line) => Math.max(most, line.split('|').length - 1), 0);
}

export function isTooCostlyToParse(text: string) {
  const outsideCode = text.replace(FENCED_CODE, '');
  return (
    sum(outsideCode.split(NEXT_BLOCK).map(costOfMarks)) > MOST_MARKS ** 2 ||
    sum(outsideCode.split(EMPTY_LINE).map(mostCellsOf)) > MOST_CELLS
  );
}

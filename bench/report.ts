type Cell = string | number;

const failed: string[] = [];
let checked = 0;

const format = (cell: Cell) =>
  typeof cell === 'string' ? cell : Number(cell.toFixed(cell >= 100 ? 0 : cell >= 10 ? 1 : 2)).toLocaleString('en');

export const row = (...cells: Cell[]) => console.log(`| ${cells.map(format).join(' | ')} |`);

/** Begins a Markdown table. */
export function table(...heads: string[]) {
  console.log();
  row(...heads);
  row(...heads.map(() => '---'));
}

export function check(name: string, isRight: boolean) {
  checked++;
  if (!isRight) failed.push(name);
}

/** Prints the verdict, and says whether every check passed. */
export function conclude() {
  console.log();
  for (const name of new Set(failed)) console.log(`Wrong answers: ${name}`);
  console.log(`bench: ${checked - failed.length} passed, ${failed.length} failed`);
  return failed.length === 0;
}

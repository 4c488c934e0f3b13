/** The label as the team already writes it, if only its case differs. */
export const asKnown = (label: string, known: string[]) =>
  known.includes(label) ? label : known.find((other) => other.toLowerCase() === label.toLowerCase());

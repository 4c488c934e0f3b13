export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

export const percentile = (values: number[], share: number) =>
  [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

export const median = (values: number[]) => percentile(values, 0.5);

export const en = {
  unreachable: 'Tasklane cannot be reached. Check your connection and try again.',
};

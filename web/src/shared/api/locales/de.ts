export const de = {
  unreachable: 'Tasklane ist nicht erreichbar. Prüfe deine Verbindung und versuche es erneut.',
};

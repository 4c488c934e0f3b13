export const en = {
  unreachable: 'Tasklane cannot be reached. Check your connection and try again.',
  rejected: 'The server did not accept the request (HTTP {{status}}).',
  storageFailed: 'This browser cannot store your changes. Keep the tab open until they are sent.',
  sessionEnded: 'Your session has ended. Sign in again to go on.',
  newRelease: 'A new version of Tasklane is ready.',
  reload: 'Reload',
};

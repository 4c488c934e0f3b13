export const en = {
  unreachable: 'Tasklane cannot be reached. Check your connection and try again.',
  rejected: 'The server did not accept the request (HTTP {{status}}).',
  appFailed: 'Something went wrong in the app. Reload it and try again. ({{cause}})',
  storageFailed: 'This browser cannot store your changes. Keep the tab open until they are sent.',
  sessionEnded: 'Your session has ended. Sign in again to go on.',
  newRelease: 'A new version of Tasklane is ready.',
  reload: 'Reload',
  error: {
    invalidCredentials: 'The address, password or code is not right.',
    codeRequired: 'Enter the code from your authenticator app.',
    emailInvalid: 'This is not a valid email address.',
    passwordTooWeak: 'This password is too easy to guess. Choose a longer or less common one.',
    unavailable: 'Tasklane is not available at the moment. Try again shortly.',
  },
  leftOrganization: 'You are no longer in that organization.',
};

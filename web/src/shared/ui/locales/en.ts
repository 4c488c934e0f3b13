export const en = {
  close: 'Close',
  cancel: 'Cancel',
  loading: 'Loading',
  copy: 'Copy',
  copied: 'Copied',
  showPassword: 'Show password',
  hidePassword: 'Hide password',
  messages: 'Messages',
  dismiss: 'Dismiss',
  clear: 'Clear',
  loadFailed: 'This could not be loaded',
  invalid: {
    required: 'Fill this in.',
    email: 'Enter an email address, such as name@example.com.',
    name: 'Use at most 500 characters.',
    password: 'Use 8 to 128 characters.',
  },
};

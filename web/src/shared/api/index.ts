export { client } from './client';
export { type Problem, problemOf, showError } from './errors';
export { newId } from './ids';
export { clearMessages, dismissMessage, type Message, showMessage, useMessages } from './messages';
export { authorizedFetch } from './token';

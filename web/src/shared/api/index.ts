export { client } from './client';
export { PATIENTLY, throwNoAnswer } from './connection';
export { type Problem, problemOf, problemOfResponse, showError, showProblem } from './errors';
export { newId } from './ids';
export { clearMessages, dismissMessage, type Message, showMessage, useMessages } from './messages';
export { mutateUncached } from './mutate';
export { inAppLanguage } from './server';
export { sendAuthorized } from './token';

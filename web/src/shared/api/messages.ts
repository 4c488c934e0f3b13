import { create } from 'zustand';
import { newId } from './ids';

export interface Message {
  /** A message replaces the one with the same id. */
  id: string;
  type: 'info' | 'success' | 'warning' | 'error';
  text: string;
  link?: { label: string; to: string };
  action?: { label: string; run: () => void };
  /** Milliseconds; `null` keeps the message until it is dismissed. */
  expiresIn?: number | null;
}

const DEFAULT_EXPIRY_MS = 8_000;

const useStore = create<Message[]>(() => []);
const keep = (isKept: (message: Message) => boolean) => useStore.setState((all) => all.filter(isKept), true);

export const useMessages = () => useStore();
export const dismissMessage = (id: string) => keep((message) => message.id !== id);
export const clearMessages = () => keep(() => false);

export function showMessage(content: Omit<Message, 'id'> & { id?: string }) {
  const message = { ...content, id: content.id ?? newId() };
  useStore.setState((all) => [...all.filter(({ id }) => id !== message.id), message], true);
  if (message.expiresIn === null) return;
  setTimeout(() => keep((other) => other !== message), message.expiresIn ?? DEFAULT_EXPIRY_MS);
}

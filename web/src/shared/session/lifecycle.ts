import { create } from 'zustand';
import { client } from '@/shared/api/client';
import {
  LogoutDocument,
  SignInDocument,
  type SignInInput,
  SwitchOrganizationDocument,
} from '@/shared/api/generated/graphql';
import { t } from '@/shared/api/locales';
import { clearMessages, dismissMessage, showMessage } from '@/shared/api/messages';
import { mutateUncached } from '@/shared/api/mutate';
import { currentOwner, type Owner, refreshToken, setToken, tokenFor, useOwner } from '@/shared/api/token';
import { setLanguage } from '@/shared/i18n';
import { hasUnstoredFiles, wipeFiles } from '@/shared/offline/files';
import { keepTrying, loadMe } from '@/shared/offline/loading';
import { hasUnstoredEdits, wipeQueue } from '@/shared/offline/queue';
import { useReplica } from '@/shared/offline/replica';
import { wipeSnapshots } from '@/shared/offline/snapshot';
import { onNotice, tellOtherTabs } from '@/shared/offline/tabs';
import { openWorkspace } from '@/shared/offline/workspace';

const OWNER_KEY = 'tasklane.owner';
/** Only the server can end the session and remove the cookie. Until it has, this keeps the cookie from signing anyone in. */
const LOGOUT_OWED_KEY = 'tasklane.logoutOwed';
/** Set by the gateway when the identity provider's answer opens a session. */
const PROVIDER_SIGN_IN_COOKIE = 'tasklane.providerSignIn';
/** Settings of the device, such as the theme: all that outlasts a sign-out. */
const PREFERENCE_PREFIX = 'tasklane.pref.';

export const useStartup = create(() => ({ isStarting: true }));

let workspace = new AbortController();
let logout = new AbortController();

function onOwnerChange(owner: Owner | null) {
  workspace.abort();
  workspace = new AbortController();
  if (owner) {
    dismissMessage('session');
    for (const storage of [localStorage, sessionStorage]) storage.setItem(OWNER_KEY, JSON.stringify(owner));
    void openWorkspace(owner, workspace.signal);
  } else {
    // Waiting edits stay: if the session merely ran out, they are sent when their author is back.
    localStorage.removeItem(OWNER_KEY);
    void wipeSnapshots();
    showMessage({ id: 'session', type: 'info', text: t('sessionEnded') });
  }
}

/** The server ends pushes with the session, but may not hear of a sign-out for a while. */
async function leavePush() {
  const worker = await navigator.serviceWorker.getRegistration();
  (await worker?.getNotifications())?.forEach((shown) => shown.close());
  // Not awaited, since the browser may wait for its push service.
  (await worker?.pushManager.getSubscription())?.unsubscribe().catch(() => undefined);
}

async function wipeDevice() {
  setToken(null);
  clearMessages();
  await Promise.allSettled([wipeQueue(), wipeFiles(), wipeSnapshots(), leavePush()]);
  // Last, because a form that closes with the session may still save its draft.
  sessionStorage.clear();
  for (const key of Object.keys(localStorage)) {
    if (!key.startsWith(PREFERENCE_PREFIX) && key !== LOGOUT_OWED_KEY) localStorage.removeItem(key);
  }
}

/** Call before any sign-in. Its cookie replaces the old one, after which nothing could end that session. */
export async function sendOwedLogout() {
  if (localStorage.getItem(LOGOUT_OWED_KEY)) await client.mutate({ mutation: LogoutDocument });
  localStorage.removeItem(LOGOUT_OWED_KEY);
}

/** Resolves after the first try, and goes on trying in the background. */
function settleLogout() {
  logout = new AbortController();

  return new Promise<unknown>((resolve) => void keepTrying(sendOwedLogout, logout.signal, resolve).then(resolve));
}

// Without a network the session stays as it is.
const tryRefresh = () => refreshToken().catch(() => undefined);

/** A tab that is reloaded stays in its organization, and a new one opens in the latest. */
function rememberedOwner() {
  const [latest, ofThisTab] = [localStorage, sessionStorage].map(
    (storage) => JSON.parse(storage.getItem(OWNER_KEY) ?? 'null') as Owner | null,
  );
  return latest && ofThisTab?.userId === latest.userId ? ofThisTab : latest;
}

/** Whether the provider's answer has just opened a session, which may be another user's. */
function takeProviderSignIn() {
  const url = new URL(location.href);
  if (url.searchParams.get('provider') !== 'signedIn') return false;
  url.searchParams.delete('provider');
  history.replaceState(history.state, '', url);
  // Anyone can type the address, or link to it.
  const hasCookie = document.cookie.includes(`${PROVIDER_SIGN_IN_COOKIE}=`);
  document.cookie = `${PROVIDER_SIGN_IN_COOKIE}=; path=/; max-age=0`;
  return hasCookie;
}

export async function startSession() {
  useOwner.subscribe(({ owner }) => onOwnerChange(owner));
  useReplica.subscribe(({ me }) => me && setLanguage(me.locale));
  onNotice(({ kind }) => {
    if (kind === 'sessionChanged') void tryRefresh();
    if (kind === 'signedOut') void wipeDevice();
  });
  window.addEventListener(
    'beforeunload',
    (event) => (hasUnstoredEdits() || hasUnstoredFiles()) && event.preventDefault(),
  );

  const isNewSession = takeProviderSignIn();
  if (isNewSession && localStorage.getItem(LOGOUT_OWED_KEY)) {
    // The cookie is the new session's by now, which the sign-out was not meant for.
    await wipeDevice();
    localStorage.removeItem(LOGOUT_OWED_KEY);
  }
  const remembered = isNewSession ? null : rememberedOwner();
  if (localStorage.getItem(LOGOUT_OWED_KEY)) void wipeDevice().then(settleLogout);
  else if (remembered) {
    useOwner.setState({ owner: remembered });
    // The first query would ask too, but only once the stored data has been read.
    void tryRefresh();
  } else await tryRefresh();
  if (isNewSession) tellOtherTabs({ kind: 'sessionChanged' });
  useStartup.setState({ isStarting: false });
}

function adopt(accessToken: string) {
  logout.abort();
  localStorage.removeItem(LOGOUT_OWED_KEY);
  setToken(accessToken);
  tellOtherTabs({ kind: 'sessionChanged' });
}

/** `prove` asks the server for a session. It gives no tokens when that wants a code as well. */
export async function signInWith(prove: () => Promise<{ accessToken: string } | null | undefined>) {
  await sendOwedLogout();
  const tokens = await prove();
  if (tokens) adopt(tokens.accessToken);
}

export const signIn = (data: SignInInput) =>
  signInWith(async () => (await mutateUncached(SignInDocument, { data })).signIn);

/** Edits that wait for the present organization stay stored, and are sent when the user returns to it. */
export async function switchOrganization(_id: string) {
  // What was remembered may be out of date: the session may have ended.
  await tokenFor(currentOwner()).catch(() => undefined);
  const owner = currentOwner();
  if (!owner || owner.orgId === _id) return;
  adopt((await mutateUncached(SwitchOrganizationDocument, { data: { _id } })).switchOrganization.accessToken);
}

/** Wipes this browser, waiting edits included, with or without a network. */
export async function signOut() {
  localStorage.setItem(LOGOUT_OWED_KEY, 'yes');
  tellOtherTabs({ kind: 'signedOut' });
  await wipeDevice();
  await settleLogout();
}

/** Call after changing one's own memberships. The session may come back in another organization. */
export async function refreshSession() {
  await refreshToken();
  if (useReplica.getState().me) await loadMe();
  tellOtherTabs({ kind: 'sessionChanged' });
}

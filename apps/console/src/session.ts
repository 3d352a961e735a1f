import { createContext } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Settings } from './api/types';
import { changeQuery, currentRoute } from './route';

const STORAGE_KEY = 'haulplan-key';

export interface Session {
  key: string | null;
  /** Why the server ended the last session. */
  refusal?: string;
}

let session: Session = { key: sessionStorage.getItem(STORAGE_KEY) ?? localStorage.getItem(STORAGE_KEY) };
let onChange: ((changed: Session) => void) | undefined;

function change(changed: Session): void {
  session = changed;
  onChange?.(changed);
}

export const currentKey = (): string | null => session.key;

/** Unless it is remembered, the key is forgotten when the tab closes. */
export function signIn(key: string, remember = false): void {
  (remember ? localStorage : sessionStorage).setItem(STORAGE_KEY, key);
  change({ key });
}

export function signOut(refusal?: string): void {
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(STORAGE_KEY);
  change({ key: null, refusal });
}

/** A link can carry a key after its `#`, which browsers never send. It leaves the address bar at once. */
export function takeKeyFromLink(): void {
  const { key } = currentRoute().query;
  if (key === undefined) return;
  signIn(key);
  changeQuery({ key: undefined });
}

export function useSession(): Session {
  const [, setSeen] = useState(session);
  useEffect(() => {
    onChange = setSeen;
    setSeen(session);
  }, []);
  return session;
}

export const CanWrite = createContext(false);

export const ServerSettings = createContext<Settings>({ tiles: null, roads: false });

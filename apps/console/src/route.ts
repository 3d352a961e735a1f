import { useEffect, useState } from 'preact/hooks';

export type Query = Partial<Record<string, string>>;

/** What follows the `#`, so that every view can be bookmarked and the server has one page to serve. */
export interface Route {
  path: string;
  query: Query;
}

export function currentRoute(): Route {
  const [, path, search] = /^#?\/?([^?]*)\??(.*)$/.exec(location.hash) ?? ['', '', ''];
  const given = [...new URLSearchParams(search)].filter(([, value]) => value !== '');
  return { path, query: Object.fromEntries(given) };
}

/** A list repeats its parameter. */
export type Parameters = Partial<Record<string, string | string[]>>;

export function withQuery(path: string, query: Parameters = {}): string {
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query))
    for (const value of [values].flat()) if (value) search.append(name, value);
  return search.size > 0 ? `${path}?${search.toString()}` : path;
}

export const href = (path: string, query?: Query): string => `#/${withQuery(path, query)}`;

export const planHref = (id: string): string => href(`plans/${id}`);

export const dayHref = (date: string, tab = '', query?: Query): string =>
  href(`days/${date}${tab && `/${tab}`}`, query);

/** Changes the view's settings, without adding a step to the Back button. */
export function changeQuery(changes: Query): void {
  const { path, query } = currentRoute();
  history.replaceState(null, '', href(path, { ...query, ...changes }));
  dispatchEvent(new HashChangeEvent('hashchange'));
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = () => setRoute(currentRoute());
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}

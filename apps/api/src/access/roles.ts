import type { Role } from '@haulplan/store';

// These are matched against the route that was found, not the URL, so that no spelling of a path gets round them.
const OPEN_ROUTES = /^\/($|console\/|health\/|docs(\/|-json$|$))/;
const ADMIN_ROUTES = /^\/v1\/(keys|webhooks)(\/|$)/;

const RANKS: Role[] = ['read', 'write', 'admin'];

/** Null if the route is open. A new route is closed unless it is listed here. */
export function roleNeededFor(method: string, route: string): Role | null {
  if (OPEN_ROUTES.test(route)) return null;
  if (ADMIN_ROUTES.test(route)) return 'admin';
  return ['GET', 'HEAD'].includes(method.toUpperCase()) ? 'read' : 'write';
}

export const allows = (role: Role, needed: Role): boolean => RANKS.indexOf(role) >= RANKS.indexOf(needed);

import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export const PRIVATE_TARGET =
  'The address is private, loopback or link-local. Set HAULPLAN_WEBHOOK_ALLOW_PRIVATE=true to allow it.';

const GLOBAL_IPV6 = ipaddr.parse('2000::');

export function isPublicAddress(address: string): boolean {
  const ip = ipaddr.process(address);
  return ip.range() === 'unicast' && (ip.kind() === 'ipv4' || ip.match(GLOBAL_IPV6, 3));
}

/** What the URL alone gives away. A name that resolves to a private address is caught when it is looked up. */
export function isPlainlyPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) === 0 ? /(^|\.)localhost\.?$/.test(host) : !isPublicAddress(host);
}

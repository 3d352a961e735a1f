import { isPlainlyPrivate, isPublicAddress } from './webhook-target';

test.each([
  '127.0.0.1',
  '10.1.2.3',
  '172.16.0.1',
  '192.168.1.1',
  '169.254.10.10',
  '100.64.0.1',
  '0.0.0.0',
  '::1',
  'fe80::1',
  'fd00::1',
  '::ffff:10.0.0.1',
  '64:ff9b::a00:1',
])('%s is not public', (address) => expect(isPublicAddress(address)).toBe(false));

test.each(['93.184.216.34', '2606:2800:220:1::1'])('%s is public', (address) =>
  expect(isPublicAddress(address)).toBe(true),
);

test.each([
  'http://localhost/',
  'http://a.localhost./',
  'http://2130706433/',
  'http://0x7f.1/',
  'http://[::1]/',
])('%s is private however it is spelt', (url) => expect(isPlainlyPrivate(new URL(url))).toBe(true));

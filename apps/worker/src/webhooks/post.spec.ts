import { promisify } from 'node:util';
import { lookUpPublic } from './post';

test('a name that resolves to a private address is refused as it is looked up', async () => {
  await expect(promisify(lookUpPublic)('localhost', {})).rejects.toThrow(/private/);
});

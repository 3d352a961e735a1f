import { createLogger, readConfig } from '@haulplan/config';
import { Store } from '@haulplan/store';

/** Opens a site's store in the test's own process, and closes it when the test ends. */
export function useStores() {
  const stores = [];
  afterEach(() => Promise.all(stores.splice(0).map((store) => store.close())));
  return ({ databaseUrl }) => {
    const config = readConfig({ HAULPLAN_LOG_LEVEL: 'silent' });
    stores.push(
      new Store({ url: databaseUrl, schema: 'public', installationId: '' }, config, createLogger(config)),
    );
    return stores.at(-1);
  };
}

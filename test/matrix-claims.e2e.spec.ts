import { useSites } from './support/haulplan';
import { useStores } from './support/store';

const newSite = useSites();
const open = useStores();
const RECIPE = { from: 'osrm', costPerKm: 1, detourFactor: 1, maxDistanceKm: null };

async function withFirstBuild() {
  const site = await newSite();
  await site.run(['migrate']);
  const { derivations } = open(site);
  await derivations.request('roads', RECIPE);
  return { site, derivations, first: await derivations.claim('roads') };
}

test("a build that failed does not release the next builder's claim", async () => {
  const { derivations, first } = await withFirstBuild();
  await derivations.fail(first, 'OSRM is down');
  await derivations.request('roads', RECIPE);
  const second = await derivations.claim('roads');
  await derivations.release(first);
  expect(await derivations.claim('roads')).toBeNull();
  await derivations.release(second);
  expect(await derivations.claim('roads')).not.toBeNull();
});

test('a builder that stalled past its claim can neither keep it nor fail the next build', async () => {
  const { site, derivations, first } = await withFirstBuild();
  await site.sql(`UPDATE derivations SET busy_until = now() - interval '1 second'`);
  const second = await derivations.claim('roads');
  expect(await derivations.report(first, 1, 2)).toBe(false);
  await derivations.fail(first, 'timed out');
  expect(await derivations.report(second, 1, 2)).toBe(true);
  expect(await derivations.state('roads')).toMatchObject({ status: 'building', error: null });
});

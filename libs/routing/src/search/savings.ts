import type { Workbench } from '../workbench';

const NEAR_PLACES = 40;

/**
 * Joins one depot's orders into chains that fit the capacity, first where that saves most driving (Clarke and
 * Wright, 1964). It knows no other rule: the chains only suggest trips.
 */
export function savingsChains(
  { model: { orders }, legs, neighbours: { places, width } }: Workbench,
  depot: number,
  members: number[],
  capacity: number[],
): number[][] {
  const atPlace = new Map<number, number[]>();
  members.forEach((order, member) => {
    const others = atPlace.get(orders[order].place);
    if (others) others.push(member);
    else atPlace.set(orders[order].place, [member]);
  });
  const ends: number[] = [];
  const savings: number[] = [];
  for (const [place, here] of atPlace) {
    const offer = (from: number, to: number, toPlace: number) => {
      ends.push(from, to);
      savings.push(legs.metres(place, depot) + legs.metres(depot, toPlace) - legs.metres(place, toPlace));
    };
    for (let at = 1; at < here.length; at++) offer(here[at - 1], here[at], place);
    for (const near of places.subarray(place * width + 1, place * width + Math.min(width, NEAR_PLACES))) {
      const there = atPlace.get(near);
      if (!there) continue;
      for (const from of new Set([here[0], here[here.length - 1]]))
        for (const to of new Set([there[0], there[there.length - 1]])) offer(from, to, near);
    }
  }

  const links = members.map((): number[] => []);
  const otherEnd = Int32Array.from(members.keys());
  const loads = members.map((order) => orders[order].size);
  for (const pair of Int32Array.from(savings.keys()).sort((a, b) => savings[b] - savings[a] || a - b)) {
    const from = ends[2 * pair];
    const to = ends[2 * pair + 1];
    if (links[from].length === 2 || links[to].length === 2 || otherEnd[from] === to || savings[pair] < 0)
      continue;
    const load = loads[from].map((amount, at) => amount + loads[to][at]);
    if (load.some((amount, at) => amount > capacity[at])) continue;
    const first = otherEnd[from];
    const last = otherEnd[to];
    links[from].push(to);
    links[to].push(from);
    otherEnd[first] = last;
    otherEnd[last] = first;
    loads[first] = loads[last] = load;
  }

  const chains: number[][] = [];
  for (const first of members.keys()) {
    if (links[first].length === 2 || otherEnd[first] < first) continue;
    const chain = [first];
    for (let last = first; last !== otherEnd[first]; chain.push(last))
      last = links[last][links[last][0] === chain.at(-2) ? 1 : 0];
    chains.push(chain.map((member) => members[member]));
  }
  return chains;
}

import { list } from '../api/client';
import type { Customer, Depot, Truck } from '../api/types';

export interface Network {
  depots: Depot[];
  customers: Customer[];
  trucks: Truck[];
}

export async function loadNetwork(signal: AbortSignal): Promise<Network> {
  const [depots, customers, trucks] = await Promise.all([
    list<Depot>('depots', { signal }),
    list<Customer>('customers', { signal }),
    list<Truck>('trucks', { signal }),
  ]);
  return { depots, customers, trucks };
}

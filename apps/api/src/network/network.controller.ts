import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { catalogController } from './catalog.controller';
import { requireKnown } from './known-ids';
import {
  CustomerFields,
  CustomerItem,
  DepotFields,
  DepotItem,
  type PlaceFields,
  TruckFields,
  TruckItem,
} from './network.dto';
import { Customer, Depot, type Place, Truck } from './network.view';

const placeOf = ({ id, name, lat, lon }: PlaceFields & { id: string }): Place => ({
  id,
  name: name ?? null,
  lat: lat ?? null,
  lon: lon ?? null,
});

@ApiTags('Depots')
@Controller('v1/depots')
export class DepotsController extends catalogController<DepotFields, Depot>({
  noun: 'depot',
  fields: DepotFields,
  item: DepotItem,
  view: Depot,
  catalogIn: (store) => store.depots,
  rowOf: (depot) => ({ ...placeOf(depot), supply: depot.supply }),
}) {}

@ApiTags('Customers')
@Controller('v1/customers')
export class CustomersController extends catalogController<CustomerFields, Customer>({
  noun: 'customer',
  fields: CustomerFields,
  item: CustomerItem,
  view: Customer,
  catalogIn: (store) => store.customers,
  rowOf: (customer) => ({ ...placeOf(customer), demand: customer.demand, priority: customer.priority ?? 0 }),
}) {}

@ApiTags('Trucks')
@Controller('v1/trucks')
export class TrucksController extends catalogController<TruckFields, Truck>({
  noun: 'truck',
  fields: TruckFields,
  item: TruckItem,
  view: Truck,
  catalogIn: (store) => store.trucks,
  rowOf: ({ id, name, depot, capacity, tripsPerDay = 1 }) => ({
    id,
    name: name ?? null,
    depot,
    capacity,
    tripsPerDay,
  }),
  check: (store, trucks, pathOf) =>
    requireKnown(
      store,
      'depot',
      trucks.map(({ depot }) => depot),
      pathOf,
    ),
}) {}

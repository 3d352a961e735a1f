import {
  Customer,
  CustomerFields,
  CustomerItemList,
  Depot,
  DepotFields,
  DepotItemList,
  Place,
  PlaceFields,
  Truck,
  TruckFields,
  TruckItemList,
} from '@haulplan/contracts';
import { requireKnown } from '@haulplan/dispatch';
import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { catalogController } from './catalog.controller';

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
  items: DepotItemList,
  view: Depot,
  catalogIn: (store) => store.depots,
  rowOf: (depot) => ({ ...placeOf(depot), supply: depot.supply }),
}) {}

@ApiTags('Customers')
@Controller('v1/customers')
export class CustomersController extends catalogController<CustomerFields, Customer>({
  noun: 'customer',
  fields: CustomerFields,
  items: CustomerItemList,
  view: Customer,
  catalogIn: (store) => store.customers,
  rowOf: (customer) => ({ ...placeOf(customer), demand: customer.demand, priority: customer.priority ?? 0 }),
}) {}

@ApiTags('Trucks')
@Controller('v1/trucks')
export class TrucksController extends catalogController<TruckFields, Truck>({
  noun: 'truck',
  fields: TruckFields,
  items: TruckItemList,
  view: Truck,
  catalogIn: (store) => store.trucks,
  rowOf: ({ id, name, depot, capacity, tripsPerDay = 1 }) => ({
    id,
    name: name ?? null,
    depot,
    capacity,
    tripsPerDay,
  }),
  check: (store, trucks, pathOf) => requireKnown(store, 'depot', trucks, pathOf),
}) {}

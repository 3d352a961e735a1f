import {
  Customer,
  CustomerFields,
  CustomerItemList,
  Depot,
  DepotFields,
  DepotItemList,
  Truck,
  TruckFields,
  TruckItemList,
} from '@haulplan/contracts';
import { requireKnown } from '@haulplan/dispatch';
import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { catalogController } from './catalog.controller';

@ApiTags('Depots')
@Controller('v1/depots')
export class DepotsController extends catalogController<DepotFields, Depot>({
  noun: 'depot',
  fields: DepotFields,
  items: DepotItemList,
  view: Depot,
  catalogIn: (store) => store.depots,
  rowOf: (depot) => ({ name: null, lat: null, lon: null, supply: null, ...depot }),
}) {}

@ApiTags('Customers')
@Controller('v1/customers')
export class CustomersController extends catalogController<CustomerFields, Customer>({
  noun: 'customer',
  fields: CustomerFields,
  items: CustomerItemList,
  view: Customer,
  catalogIn: (store) => store.customers,
  rowOf: (customer) => ({ name: null, lat: null, lon: null, demand: 0, priority: 0, ...customer }),
}) {}

@ApiTags('Trucks')
@Controller('v1/trucks')
export class TrucksController extends catalogController<TruckFields, Truck>({
  noun: 'truck',
  fields: TruckFields,
  items: TruckItemList,
  view: Truck,
  catalogIn: (store) => store.trucks,
  rowOf: (truck) => ({ name: null, tripsPerDay: 1, ...truck }),
  check: (store, trucks, pathOf) => requireKnown(store, 'depot', trucks, pathOf),
}) {}

/** What headings may be called. Letter case, accents, punctuation and an English plural do not count. */

export const PARTIES = {
  depot:
    'depot, warehouse, plant, source, origin, factory, supplier, hub, base, terminal, facility, ' +
    'lager, werk, entrepot, magazijn, almacen, 仓库, 产地, 工厂',
  customer:
    'customer, client, store, shop, market, destination, dest, outlet, retailer, consignee, ship to, sink, ' +
    'kunde, klant, cliente, 客户, 销地, 门店',
  truck: 'truck, vehicle, lorry, van, plate, registration, lkw, fahrzeug, camion, vrachtwagen, 车辆',
  crew: 'crew, team, driver, worker, employee, technician, person, agent, staff',
  task: 'task, job, shift, duty, route',
};

export const MEASURES = {
  supply:
    'supply, stock, inventory, on hand, in stock, available, availability, provision, offer, ' +
    'angebot, bestand, voorraad, offre, oferta, 供应量, 产量, 库存',
  demand:
    'demand, requirement, required, need, needed, bedarf, nachfrage, vraag, demande, demanda, 需求量, 需求, 销量',
  capacity:
    'capacity, cap, payload, max load, max task, kapazitat, capacite, capaciteit, capacidad, 容量, 载重',
  quantity: 'quantity, qty, amount, volume, value, load, weight, menge, aantal, quantite, cantidad, 数量',
  ordered: 'ordered, order quantity, order qty, order size, quantity ordered, qty ordered',
  cost: 'cost, price, rate, tariff, freight, profit, kosten, preis, cout, prijs, costo, coste, 运价, 运费, 成本',
  distance: 'distance, dist, km, mile, kilometre, kilometer, entfernung, afstand, distancia, 距离',
  min: 'min, minimum, at least, lower bound',
  max: 'max, maximum, at most, limit, upper bound',
  lat: 'lat, latitude, breitengrad, latitud, 纬度',
  lon: 'lon, lng, long, longitude, langengrad, longitud, 经度',
  priority: 'priority, prio, prioritat, priorite, prioriteit, prioridad, 优先级',
  tripsPerDay: 'trip, trips per day, max trip, run, round',
  crewsNeeded: 'crews needed, crews required, headcount, number of crews',
};

export const OTHERS = {
  id: 'id, code, key, ref, reference, identifier, 编号',
  number: 'number, no, nr',
  name: 'name, naam, nom, nombre, 名称',
  place: 'location, site, place, city, town, node',
  order: 'order, order id, order no, order number, order ref',
  skills: 'skill, qualification, certificate, licence, license',
  requires: 'requires, required skill, skills required, skills needed',
  pinned: 'pinned, pin, fixed, locked',
  from: 'from, von, de',
  to: 'to, nach, naar',
  start:
    'start, begin, start time, starts at, available from, availability from, window from, window start, shift start',
  end: 'end, finish, until, end time, ends at, available to, available until, availability to, window to, window end, shift end',
  date: 'date, day',
  note: 'note, comment, remark',
  total: 'total, sum, grand total, subtotal, summe, gesamt, totaal, totale, 合计, 总计',
};

/** They may follow a measure, as in "Cost per pallet" and "Demand kg". */
export const UNITS =
  'unit, t, ton, tonne, kg, lb, l, litre, liter, gallon, m3, pallet, case, box, boxes, crate, piece, pc, pcs, ' +
  'km, mile, eur, euro, usd, gbp, day, deg, degree';

/** They may come before any heading, as in "Daily demand" and "Home depot". */
export const QUALIFIERS =
  'total, daily, standing, today, unit, available, max, transport, transportation, shipping, delivery, ' +
  'production, lane, road, home, from, to, gps';

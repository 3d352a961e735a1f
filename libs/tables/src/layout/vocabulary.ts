/** What headings may be called. Letter case, accents, punctuation and an English plural do not count. */

export const PARTIES = {
  depot:
    'depot, warehouse, plant, source, origin, factory, supplier, hub, base, terminal, facility, ' +
    'lager, werk, entrepot, magazijn, almacen, 仓库, 产地, 工厂',
  customer:
    'customer, client, store, shop, market, destination, dest, outlet, retailer, sink, cust, ' +
    'kunde, kunden, klant, cliente, 客户, 销地, 门店',
  payer: 'bill to, sold to, invoice to, debtor, recipient, auftraggeber, debitor, debiteur',
  shipTo:
    'ship to, deliver to, consignee, delivery point, delivery location, delivery site, warenempfanger, destinataire',
  truck:
    'truck, vehicle, lorry, van, plate, registration, lkw, fahrzeug, ' +
    'camion, vehicule, vrachtwagen, voertuig, 车辆',
  crew: 'crew, team, driver, worker, employee, technician, person, agent, staff',
  task: 'task, job, shift, duty, route',
};

export const MEASURES = {
  supply:
    'supply, stock, inventory, on hand, in stock, available, availability, provision, offer, stock level, ' +
    'angebot, bestand, voorraad, offre, oferta, 供应量, 产量, 库存',
  demand:
    'demand, requirement, required, need, needed, bedarf, nachfrage, vraag, demande, demanda, 需求量, 需求, 销量',
  capacity:
    'capacity, cap, payload, max load, max task, kapazitat, capacite, capaciteit, capacidad, 容量, 载重',
  quantity: 'quantity, qty, amount, volume, value, load, weight, menge, aantal, quantite, cantidad, 数量',
  count:
    'anzahl, pallet space, pallet place, palletplaatsen, gross weight, gewicht, bruttogewicht, poids, peso, ' +
    'nutzlast, laadvermogen, charge utile, volumen, cube, load space, cargo space, cargo volume, load volume, laadvolume, 重量',
  ordered:
    'ordered, order quantity, order qty, order size, quantity ordered, qty ordered, ordered quantity, ' +
    'ordered qty, auftragsmenge, bestellmenge, liefermenge, besteld',
  netWeight: 'net weight, nettogewicht',
  unitWeight: 'unit weight, weight each',
  cost: 'cost, price, rate, tariff, freight, profit, kosten, preis, cout, prijs, tarief, tarif, tarifa, prix, precio, costo, coste, 运价, 运费, 成本',
  unitCost: 'unit cost, unit price, unit rate, pallet rate, pallet price, stuckpreis, einzelpreis',
  lineTotal:
    'total cost, total price, total freight, line total, line amount, net amount, net value, order value, ' +
    'nettowert, betrag, bedrag, montant',
  distance: 'distance, dist, km, mile, kilometre, kilometer, entfernung, afstand, distancia, 距离',
  min: 'min, minimum, at least, lower bound',
  max: 'max, maximum, at most, limit, upper bound',
  lat: 'lat, latitude, breitengrad, breedtegraad, latitud, 纬度',
  lon: 'lon, lng, long, longitude, langengrad, lengtegraad, longitud, 经度',
  priority: 'priority, prio, prioritat, priorite, prioriteit, prioridad, 优先级',
  tripsPerDay: 'trip, trips per day, max trip, run, round',
  crewsNeeded: 'crews needed, crews required, headcount, number of crews',
  restHours: 'rest, rest time, rest period, min rest, minimum rest, rest between duties, ruhezeit, rusttijd',
  serviceMinutes:
    'service, service time, service duration, unloading, unloading time, unload, unload time, stop time, ' +
    'dwell time, time on site, duration, servicezeit, entladezeit, lostijd',
  loadMinutes: 'loading, loading time, load time, load minute, load min, ladezeit, laadtijd',
  maxHours: 'max hour, maximum hour, max working hour, max duration, max time, max shift, hours per day',
  maxKm: 'max km, maximum km, max distance, maximum distance, max mile, range',
  maxStops: 'max stop, maximum stop, max drop',
  breakMinutes: 'break, break time, break duration, break length, lunch, lunch break, pause, pauze',
  drivingBreakAfter: 'break after, driving break after, max driving, max driving time',
  drivingBreakMinutes: 'driving break',
  fixedCost: 'fixed cost, cost per day, day rate, daily cost, daily rate, fixkosten, vaste kosten',
  costPerKm:
    'cost per km, rate per km, price per km, cost km, km cost, km rate, per km, eur km, eur per km, ' +
    'kosten pro km, kosten per km, cost per kilometre, cost per kilometer, cost per mile, rate per mile',
  costPerHour:
    'cost per hour, cost per h, rate per hour, cost hour, cost h, hourly cost, hourly rate, per hour, ' +
    'eur h, stundensatz, kosten per uur, uurtarief',
  overtimeAfter: 'overtime after',
  overtimeCost: 'overtime, overtime cost, overtime rate',
};

export const OTHERS = {
  id: 'id, code, key, ref, reference, identifier, 编号',
  number: 'number, no, nr, num, nummer, numero, account, account number, account no, konto',
  name: 'name, naam, nom, nombre, 名称',
  plate: 'licence plate, license plate, number plate, kennzeichen, kenteken, nummerplaat',
  company: 'company, company name, firma, bedrijf',
  customerId: 'kundennr, kundennummer, kdnr, klantnr, klantnummer, code client, debiteurnummer',
  customerName: 'kundenname, klantnaam, nom client',
  place: 'location, site, place, node, standort, standplaats',
  city: 'city, town, ort, stadt, plaats, gemeente, ville, ciudad',
  postcode: 'postcode, postal code, zip, zip code, plz, code postal',
  address:
    'address, street, street address, address 1, address line 1, adres, adresse, strasse, straße, straat, direccion, 地址',
  phone:
    'phone, telephone, tel, mobile, phone number, phone no, contact phone, telefon, telefoon, gsm, telefono, 电话',
  coordinates:
    'coordinate, coord, gps, geolocation, lat lon, lat lng, lat long, latitude longitude, lon lat, lng lat, ' +
    'long lat, longitude latitude, koordinaten, coordinaten, coordonnees',
  order: 'order',
  orderId:
    'order id, order no, order nr, order number, order ref, order reference, sales order, sales order no, ' +
    'sales order number, so number, delivery no, delivery number, shipment id, auftrag, auftragsnr, ' +
    'auftragsnummer, verkaufsbeleg, bestellnummer, ordernummer, bestelling, bestelnummer, commande, pedido, 订单号',
  line: 'line, line no, line number, order line, pos, position, row',
  productId:
    'sku, item no, item number, item code, item id, product id, product code, product no, artikelnr, artikelnummer',
  product: 'product, item, article, material, goods, artikel, produkt, produit, producto, 产品',
  productName: 'product name, item name, item description, product description',
  type: 'type, order type, stop type, kind, direction',
  unit: 'uom, unit of measure, me, einheit, mengeneinheit, eenheid, unite, unidad, 单位',
  weightUnit: 'weight unit, weight uom, gewichtseinheit',
  status: 'status, state, order status, line status, statut, estado, 状态',
  cancelled: 'cancelled, canceled, cancel, void, deleted, storniert, storno, geannuleerd',
  splittable: 'splittable, split, can split, may split, allow split',
  returns: 'return, return to depot, returns to base, round trip',
  skills: 'skill, qualification, certificate, licence, license, equipment, feature',
  requires: 'requires, required skill, skills required, skills needed, required equipment',
  pinned: 'pinned, pin, fixed, locked',
  from: 'from, von, de, vanaf',
  to: 'to, nach, naar, bis, tot',
  start:
    'start, begin, start time, starts at, available from, availability from, window from, window start, ' +
    'shift start, time from, from time, time window start, time window from, tw start, earliest, open, open from, ' +
    'opening, opening time, not before, from 1, beginn',
  end:
    'end, finish, until, end time, ends at, available to, available until, availability to, window to, ' +
    'window end, shift end, time to, to time, time window end, time window to, tw end, latest, close, open to, ' +
    'open until, closing, closing time, deadline, due time, deliver by, to 1, ende, einde',
  secondStart: 'from 2, start 2, open 2, window 2 from, window 2 start',
  secondEnd: 'to 2, end 2, close 2, window 2 to, window 2 end',
  hours:
    'hour, opening hour, working hour, business hour, window, time window, time slot, slot, ' +
    'offnungszeiten, zeitfenster, openingsuren, openingstijden, tijdvenster, horaire',
  weekdays: 'weekday, working day, open day, opening day, days of week, day of week, wochentage, dagen',
  mon: 'mon, monday, montag, maandag, lundi',
  tue: 'tue, tuesday, dienstag, dinsdag, mardi',
  wed: 'wed, wednesday, mittwoch, woensdag, mercredi',
  thu: 'thu, thur, thursday, donnerstag, donderdag, jeudi',
  fri: 'fri, friday, freitag, vrijdag, vendredi',
  sat: 'sat, saturday, samstag, zaterdag, samedi',
  sun: 'sun, sunday, sonntag, zondag, dimanche',
  readyAt: 'ready, ready at, ready time, ready from, release time',
  breakFrom: 'break from, break start, break earliest, lunch from, lunch start, pause von',
  breakTo: 'break to, break end, break until, break latest, lunch to, lunch end, pause bis',
  breakWindow: 'break window, lunch window, break between',
  unavailableFrom:
    'unavailable from, unavailable start, leave from, leave start, absent from, off from, holiday from',
  unavailableTo:
    'unavailable to, unavailable until, unavailable end, leave to, leave until, leave end, absent to, ' +
    'absent until, off to, off until, holiday to',
  date: 'date, day, start date, from date, date from, datum, fecha, 日期',
  deliveryDate:
    'delivery date, requested date, requested delivery date, ship date, shipping date, ' +
    'dispatch date, planned date, lieferdatum, liefertermin, leverdatum, leveringsdatum, date de livraison',
  endDate: 'end date, to date, date to, finish date, until date, enddatum, einddatum',
  note: 'note, comment, remark, instruction, driver note, bemerkung, opmerking, opmerkingen, remarque, 备注',
  total:
    'total, sum, grand total, subtotal, sub-total, summe, gesamt, gesamtsumme, gesamtergebnis, ergebnis, ' +
    'zwischensumme, totaal, subtotaal, eindtotaal, totale, total général, total general, sous-total, 合计, 总计, 小计',
};

/** They may follow a measure, as in "Cost per pallet" and "Demand kg", beside those that have a size. */
export const UNITS = 'gallon, day, deg, degree';

/** They may come before any heading, as in "Daily demand" and "Home depot". */
export const QUALIFIERS =
  'total, daily, standing, today, unit, available, max, transport, transportation, shipping, delivery, ' +
  'production, lane, road, home, from, to, gps, current';

/** What a heading with no unit measures. */
export const DIMENSION_WORDS = {
  weight: /weight|payload|max\w* load|gewicht|nutzlast|laadvermogen|poids|charge utile|peso|重/i,
  volume: /volum|cube|(load|cargo) space/i,
};

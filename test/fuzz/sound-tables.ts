const rowsOf = (text) => text.split(/\n */).map((line) => line.split('|'));

const TEXTS = {
  grid: `Depot|X|Y|Supply
    A|4|6|30
    B|7|x|50
    Demand|25|35|`,
  costs: `Cost per pallet
    |X|Y
    A|4|6.5
    B|7|8`,
  lanes: `Depot|Customer|Cost|Min|Max|Supply|Demand
    A|X|4|1|9|30|25
    B|Y|8|||50|35`,
  depots: `Depot|Name|Stock (pallets)|Latitude|Longitude|From|To|Loading (min)
    A|Ghent|30|51.05|3.72|05:30|15:00|25
    B|Antwerp|50|51.2|4.4|||
    Total||80`,
  customers: `Customer|Demand|Priority|GPS|Opening hours|Service time|Requires|Address|Phone
    X|25|high|51.2, 3.2|Mon-Fri 8-17; Sat 9-12|0:15|crane|Quay 1|+32 1
    Y|35||51°12'33"N 4°E|08:00-12:00, 14:00-17:00|10 min|||`,
  weekly: `Customer|Demand|Latitude|Longitude|Monday|Tuesday|Sunday
    X|25|51.2|3.2|8-17|before 12:00|closed
    Y|35|51.1|4.1|9:00-12:00|24h|`,
  trucks: `Truck|Depot|Capacity|Payload (t)|Trips per day|Shift|Days|Break|Break from|Break to|Skills|Cost per km|Max hours|Overtime after|Overtime cost
    T|A|24|9|2|06:00-16:00|Mon-Fri|45|11:30|13:30|crane|0.92|10|8|20
    U|B|18|5.5|1|22:00-06:00|daily|||||0.7|||`,
  orders: `Order|Customer|Type|Product|Quantity|Unit|Weight (kg)|Delivery date|From|To|Ready|Status|Splittable|Notes
    SO-1|X|delivery|lager|4|pallet|290|2027-03-01|09:00|11:00|7:00|Open|yes|Ring
    SO-1|X|delivery|ale|1|pallet|80|2027-03-01|09:00|11:00|7:00|Open|yes|
    SO-2|Y|pickup|ale|5|pallet|300|1 Mar 2027||||Open|no|
    SO-3|Y|delivery|ale|2|pallet|90|2027-03-01||||Cancelled||`,
  stock: `Depot|Product|Quantity|Date
    A|lager|52|2027-03-01
    B|ale|30|2027-03-01`,
  crews: `Crew|Skills|Max tasks|Available from|Available until|Latitude|Longitude
    A|crane|2|2027-03-01 06:00|2027-03-01 09:00|51|4
    A|crane|2|2027-03-01 10:00|2027-03-01 12:00|51|4
    B||1|||51|3`,
  tasks: `Task|Requires|Crews needed|Date|Start|End
    X|crane|1|2027-03-01|06:00|07:00
    Y||1|13/03/2027|22:00|06:00`,
  pairs: `Crew|Task|Cost|Pinned
    A|X|120|yes
    B|Y|80|`,
};

export const TABLES = Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, rowsOf(text)]));

export const DATE = '2027-03-01';
const ROUTED = { date: DATE, iterations: '5' };
const ROSTER = { timeZone: 'Europe/Brussels', searchSeconds: '0.05' };

/** Each route that takes files, with tables and a query that it accepts. */
export const UPLOADS = [
  ['POST', '/v1/transportation-problems', ['grid']],
  ['POST', '/v1/transportation-problems', ['lanes', 'trucks']],
  ['POST', '/v1/transportation-problems', ['costs', 'depots', 'customers', 'orders'], { date: DATE }],
  ['POST', '/v1/assignment-problems', ['costs'], ROSTER],
  ['POST', '/v1/assignment-problems', ['crews', 'tasks', 'pairs'], ROSTER],
  ['POST', '/v1/routing-problems', ['depots', 'customers', 'trucks', 'orders', 'stock'], ROUTED],
  ['POST', '/v1/routing-problems', ['depots', 'weekly', 'trucks', 'orders'], ROUTED],
  ['POST', '/v1/depots', ['depots']],
  ['POST', '/v1/customers', ['customers']],
  ['POST', '/v1/customers', ['weekly']],
  ['POST', '/v1/trucks', ['trucks']],
  ['PUT', `/v1/days/${DATE}/orders`, ['orders']],
  ['POST', `/v1/days/${DATE}/orders`, ['orders']],
  ['PUT', `/v1/days/${DATE}/stock`, ['stock']],
  ['PUT', '/v1/cost-matrices/fuzzed', ['costs']],
  ['POST', '/v1/plans/PLAN/crew-plans', ['crews'], { timeZone: 'UTC' }],
].map(([method, path, tables, query = {}]) => ({ method, path, tables, query }));

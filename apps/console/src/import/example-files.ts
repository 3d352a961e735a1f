import customers from '../../../../examples/day/customers.csv';
import depots from '../../../../examples/day/depots.csv';
import orders from '../../../../examples/day/orders.csv';
import stock from '../../../../examples/day/stock.csv';
import trucks from '../../../../examples/day/trucks.csv';

export const EXAMPLE = { depots, customers, trucks, stock, orders };

export const CREWS = 'Crew,Name,Skills\nK1,Early crew,"tail lift, city centre"\nK2,Late crew,tail lift\n';

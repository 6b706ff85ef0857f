import { Click, Scroll } from '../data.js';
import { direct } from '../direct.js';

export default direct({
  report(flights) {
    const groups = new Map();
    for (let i = 0; i < flights.length; i++) {
      const f = flights[i];
      if (f.delay <= 0) continue;
      let group = groups.get(f.origin);
      if (!group) groups.set(f.origin, (group = { count: 0, miles: 0 }));
      group.count++;
      group.miles += f.distance;
    }
    return groups;
  },
  filters(orders) {
    let count = 0;
    for (let i = 0; i < orders.length; i++) {
      const o = orders[i];
      if (o.total >= 50 && o.total <= 400 && o.status === 'paid' && o.items < 6) count++;
    }
    return count;
  },
  logic(users) {
    let count = 0;
    for (let i = 0; i < users.length; i++) {
      const u = users[i];
      if (
        u.age >= 18 &&
        (u.country === 'DE' || u.karma > 500) &&
        !u.isBanned &&
        u.nickname.length > 3
      ) {
        count++;
      }
    }
    return count;
  },
  types(events) {
    let total = 0;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event instanceof Click || event instanceof Scroll) total += event.elapsed;
    }
    return total;
  },
  stateful(readings) {
    let count = 0;
    for (let i = 1; i < readings.length; i++) {
      const { humidity, celsius } = readings[i];
      if (humidity > 10 && celsius > -15 && celsius * 1.8 + 32 < 100) count++;
    }
    return count;
  },
  composite(flights) {
    const counts = new Map();
    let routes = 0;
    for (let i = 0; i < flights.length; i++) {
      const { origin, destination } = flights[i];
      let from = counts.get(origin);
      if (!from) counts.set(origin, (from = new Map()));
      const route = from.get(destination);
      if (route) {
        route.count++;
      } else {
        from.set(destination, { count: 1 });
        routes++;
      }
    }
    return routes;
  },
  nested(orders) {
    const regions = new Map();
    for (let i = 0; i < orders.length; i++) {
      const { region, month, total } = orders[i];
      let months = regions.get(region);
      if (!months) regions.set(region, (months = new Map()));
      months.set(month, (months.get(month) ?? 0) + total);
    }
    return regions;
  },
  tee(readings) {
    let [frosts, total, wettest] = [0, 0, -1];
    for (let i = 0; i < readings.length; i++) {
      const { celsius, humidity } = readings[i];
      if (celsius < 0) frosts++;
      total += celsius;
      if (humidity > wettest) wettest = humidity;
    }
    return { count: readings.length, frosts, mean: total / readings.length, wettest };
  },
  greatest(users) {
    let best = users[0];
    for (let i = 1; i < users.length; i++) if (users[i].karma > best.karma) best = users[i];
    return best;
  },
  sorted(orders) {
    const best = [];
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      let at = best.length;
      while (at > 0 && best[at - 1].total < order.total) at--;
      if (at === 10) continue;
      best.splice(at, 0, order);
      if (best.length > 10) best.pop();
    }
    return best;
  },
  join(orders, { customers }) {
    const byKey = new Map();
    for (const customer of customers) byKey.set(customer.key, customer);
    const rows = [];
    for (let i = 0; i < orders.length; i++) {
      const customer = byKey.get(orders[i].customerId);
      if (customer) rows.push({ order: orders[i].id, name: customer.name });
    }
    return rows;
  },
  pairs(stock) {
    const rows = [];
    for (const [article, count] of stock) {
      if (article % 10 !== 0 && count < 50) rows.push([article, 100 - count]);
    }
    return rows;
  },
  joinedSum(orders, { rates }) {
    const byRegion = new Map(rates.map(({ region, rate }) => [region, rate]));
    let total = 0;
    for (let i = 0; i < orders.length; i++) {
      total += orders[i].total * (byRegion.get(orders[i].region) ?? 0);
    }
    return total;
  },
  tied(orders) {
    const best = [];
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      let at = best.length;
      while (at > 0 && (best[at - 1].items - order.items || order.total - best[at - 1].total) < 0) {
        at--;
      }
      if (at === 10) continue;
      best.splice(at, 0, order);
      if (best.length > 10) best.pop();
    }
    return best;
  },
  manyFilters(users) {
    const kept = [];
    for (let i = 0; i < users.length; i++) {
      const { age, isBanned, karma } = users[i];
      if (age >= 12 && !isBanned && karma > 50 && karma < 950 && age < 78) kept.push(users[i]);
    }
    return kept;
  },
  alternating(orders) {
    const prices = [];
    for (let i = 0; i < orders.length; i++) {
      const { total, items } = orders[i];
      const price = Math.round(total / items);
      if (items > 1 && total / items > 5 && price % 10 !== 0) prices.push(price * 2);
    }
    return prices;
  },
  pairTotals(stock) {
    let total = 0;
    for (const count of stock.values()) if (count * 3 > 30) total += count * 3;
    return total;
  },
  counted(size) {
    let total = 0;
    for (let n = 0; n < size; n++) if (n % 3 === 0) total += n * 2;
    return total;
  },
  integers(numbers) {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += numbers[i];
    return total;
  },
  fractions(numbers) {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += numbers[i];
    return total;
  },
  zipArray(numbers, { weights }) {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += numbers[i] * weights[i];
    return total;
  },
  zipView(numbers, { readings }) {
    const products = [];
    for (let i = 0; i < numbers.length; i++) products.push(numbers[i] * readings[i].humidity);
    return products;
  },
  inner(carts) {
    const amounts = [];
    for (let i = 0; i < carts.length; i++) {
      for (const line of carts[i].lines) {
        if (line.quantity > 0) amounts.push(line.price * line.quantity);
      }
    }
    return amounts;
  },
});

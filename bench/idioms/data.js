// Records of several shapes, as an application has. The flights are real, and the rest made up.
import { flights } from '../harness/flights.js';

/** The same numbers from 0 up to 1 in every process. */
function randomNumbers(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export class Click {
  constructor(elapsed, button) {
    this.elapsed = elapsed;
    this.button = button;
  }
}
export class Scroll {
  constructor(elapsed, pixels) {
    this.pixels = pixels;
    this.elapsed = elapsed;
  }
}
class Keypress {
  constructor(elapsed, code) {
    this.elapsed = elapsed;
    this.code = code;
  }
}

export function dataOf(size) {
  const random = randomNumbers(1);
  const below = limit => Math.floor(random() * limit);
  const oneOf = (...values) => values[below(values.length)];
  const many = (make, length = size) => Array.from({ length }, (_, i) => make(i));
  const customers = Math.ceil(size / 100);
  return {
    size,
    flights: flights(size),
    orders: many(id => ({
      id,
      customerId: below(customers * 1.1),
      status: oneOf('paid', 'paid', 'open', 'refunded'),
      region: oneOf('north', 'south', 'east', 'west', 'abroad'),
      month: 1 + below(12),
      total: below(50_000) / 100,
      items: 1 + below(9),
    })),
    carts: many(owner => ({
      owner,
      lines: many(() => ({ price: below(9000), quantity: below(4) }), 1 + below(9)),
    })),
    customers: many(key => ({ key, name: `customer ${key}` }), customers),
    rates: ['north', 'south', 'east', 'west'].map((region, i) => ({ region, rate: 1 + i / 8 })),
    users: many(() => ({
      age: 10 + below(70),
      country: oneOf('DE', 'FR', 'US', 'JP'),
      isBanned: random() < 0.1,
      karma: below(1000),
      nickname: 'x'.repeat(1 + below(12)),
    })),
    events: many(() => new (oneOf(Click, Scroll, Keypress))(below(500), below(3))),
    readings: many(time => ({ time, celsius: random() * 60 - 20, humidity: below(100) })),
    stock: new Map(many(article => [article, below(100)])),
    integers: many(() => below(1000)),
    fractions: many(random),
    weights: many(random),
  };
}

import fc from 'fast-check';
import { assertEquivalent, assertImplies, assertPartition } from 'millrace/testing';
import { rateFor, RATES, type Order } from './rules.js';

const orders = fc.record({
  country: fc.constantFrom('DE', 'AT', 'FR', 'US'),
  cents: fc.nat(1_000_000),
  grams: fc.nat(100_000),
});

const shipsFree = (order: Order) => rateFor(order).cents === 0;

test('exactly one rate applies to each order', () => {
  assertPartition(
    orders,
    RATES.map(rate => rate.applies),
  );
});

test('shipping is free just as the advert says: from 50 euros, at home, up to 31.5 kg', () => {
  const asAdvertised = ({ country, cents, grams }: Order) =>
    cents >= 5000 && ['DE', 'AT'].includes(country) && grams <= 31_500;
  assertEquivalent(orders, shipsFree, asAdvertised);
});

test('to add to the value of an order never loses its free shipping', () => {
  assertImplies(orders, shipsFree, order => shipsFree({ ...order, cents: order.cents + 1 }));
});

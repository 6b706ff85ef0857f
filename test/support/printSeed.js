export default function printSeed() {
  process.env.SEED ??= '1';
  console.log(`\nProperty tests use the seed ${process.env.SEED}. Set SEED to try another.`);
}

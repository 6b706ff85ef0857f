import { openDatabase } from './database.js';
import { report } from './report.js';

const { Sale, Shop, close } = await openDatabase();
try {
  console.log(JSON.stringify(report(await Sale.findAll(), await Shop.findAll()), null, 2));
} finally {
  await close();
}

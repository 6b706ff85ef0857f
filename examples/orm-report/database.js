import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { DataTypes, Sequelize } from 'sequelize';

const SHOPS = [
  { id: 1, name: 'Harbour', region: 'north' },
  { id: 2, name: 'Market', region: 'south' },
  { id: 3, name: 'Station', region: 'north' },
  { id: 4, name: 'Pop-up', region: null },
];

/** Made-up sales. One with no shop was made online, and some have no rating. */
const SALES = Array.from({ length: 200 }, (_, i) => ({
  shopId: i % 7 === 0 ? null : 1 + ((i * i + (i >> 3)) % 4),
  price: (0.1 + ((i * 37) % 50) * 0.35).toFixed(2),
  quantity: 1 + (i % 3),
  rating: i % 4 === 0 ? null : 1 + ((i * 3) % 5),
}));

/** Starts PostgreSQL in this process, on a free loopback port, and fills it through Sequelize. */
export async function openDatabase() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
  await server.start();
  const sequelize = new Sequelize(`postgres://postgres@${server.getServerConn()}/postgres`, {
    logging: false,
    pool: { max: 1 },
    define: { timestamps: false },
  });
  const Shop = sequelize.define('shop', { name: DataTypes.TEXT, region: DataTypes.TEXT });
  const Sale = sequelize.define('sale', {
    price: DataTypes.DECIMAL(10, 2),
    quantity: DataTypes.INTEGER,
    rating: DataTypes.INTEGER,
  });
  Sale.belongsTo(Shop);
  await sequelize.sync();
  await Shop.bulkCreate(SHOPS);
  await Sale.bulkCreate(SALES);
  const close = async () => {
    await sequelize.close();
    await server.stop();
    await db.close();
  };
  return { sequelize, Shop, Sale, close };
}

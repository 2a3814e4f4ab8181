import { openDatabase } from './database.mjs';
import { createStockServer } from './server.mjs';

const { DATABASE_URL, SALES_ROWS, PORT = 8100 } = process.env;
const server = createStockServer(await openDatabase(DATABASE_URL, SALES_ROWS));
server.listen(Number(PORT), '127.0.0.1', () => {
  console.log(`Serving http://127.0.0.1:${server.address().port}/`);
});

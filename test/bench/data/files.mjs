// The seeded files that every contestant reads.
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

/** Writes sales records of six fields. With `quoted`, each text is in quotes, and some need it. */
export function writeSales(folder, count, quoted) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const quote = (text) => (quoted ? `"${text.replaceAll('"', '""')}"` : text);
  const names = (length, name) => Array.from({ length }, (_, index) => quote(name(index)));
  const regions = names(10, (index) => `Region ${index}`);
  const kinds = quoted ? ['Product', 'Product, large', 'Product 12"'] : ['Product'];
  const products = names(100, (index) => `${kinds[index % kinds.length]} ${index}`);
  const quarters = names(4, (index) => `Q${index + 1}`);

  const name = `sales-${count}${quoted ? '-quoted' : ''}.csv`;
  const file = openSync(join(folder, name), 'w');
  let text = 'id,region,product,year,quarter,amount\n';
  for (let id = 1; id <= count; id++) {
    const amount = (random(1_000_000) / 100).toFixed(2);
    const place = `${regions[random(10)]},${products[random(100)]}`;
    text += `${id},${place},${2000 + random(25)},${quarters[random(4)]},${amount}\n`;
    if (id % 10_000 === 0 || id === count) {
      writeSync(file, text);
      text = '';
    }
  }
  closeSync(file);
  return name;
}

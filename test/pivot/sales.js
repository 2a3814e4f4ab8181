export const SALES = [
  ['North', 'Tea', '2023-12-31', 100],
  ['North', 'Milk', '2024-01-01', 50],
  ['North', 'Coffee', '2024-04-15', 10],
  ['South', 'Milk', '2024-01-20', 1500],
  ['South', 'Milk', '2024-04-02', 500],
  ['South', 'Tea', '2024-04-30', 40],
].map(([Region, Product, Date, Sales]) => ({ Region, Product, Date, Sales }));

export const SALES_CSV = [Object.keys(SALES[0]), ...SALES.map(Object.values)].join('\n');

import { pivot } from 'data-matrix-element';

export const QUARTERS = ['Q1', 'Q2', 'Q3', 'Q4'] as const;

export type Quarter = (typeof QUARTERS)[number];
export type Product = { id: number; name: string } & Record<Quarter, number>;

/** Made-up prices, in nearly rising order. */
export const createProducts = (): Product[] =>
  Array.from({ length: 500 }, (_, id) => {
    const price = 100 + 10 * (id ^ 3);
    return { id, name: `Part ${id}`, Q1: price, Q2: price + 1, Q3: price + 2, Q4: price + 3 };
  });

export const totalOf = (products: Product[]): number =>
  products
    .flatMap((product) => QUARTERS.map((quarter) => product[quarter]))
    .reduce((a, b) => a + b);

/** The mean prices, from one record for each product and quarter. */
export const reportOf = (products: Product[]) =>
  pivot(
    products.flatMap((product) =>
      QUARTERS.map((quarter) => ({
        Maker: product.id < 250 ? 'North' : 'South',
        Size: product.id % 2 ? 'Large' : 'Small',
        Quarter: quarter,
        Price: product[quarter],
      })),
    ),
    {
      rows: ['Maker', 'Size'],
      columns: 'Quarter',
      value: 'Price',
      aggregate: 'mean',
      totals: true,
    },
  );

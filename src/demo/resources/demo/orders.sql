CREATE TABLE orders (
  id BIGINT PRIMARY KEY,
  customer VARCHAR(40) NOT NULL,
  product VARCHAR(40) NOT NULL,
  placed DATE NOT NULL,
  total DECIMAL(8, 2) NOT NULL,
  status VARCHAR(10) NOT NULL
);

-- Generated data. Multiplying by primes scatters the values and gives the same rows at every start.
INSERT INTO orders
SELECT x,
       ARRAY['Alder', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Juniper', 'Larch', 'Maple', 'Oak', 'Pine', 'Rowan', 'Willow']
         [MOD(x * 7, 13) + 1]
         || ARRAY[' Bakery', ' Cycles', ' Foods', ' Freight', ' Labs', ' Print', ' Studio'][MOD(x * 3, 7) + 1],
       ARRAY['Bench', 'Cabinet', 'Chair', 'Desk', 'Easel', 'Lamp', 'Mirror', 'Rug', 'Shelf', 'Sofa', 'Stool']
         [MOD(x * 5, 11) + 1],
       DATEADD(DAY, x / 500, DATE '2021-01-01'),
       (500 + MOD(x * 7919, 249989)) * 0.01,
       ARRAY['OPEN', 'PAID', 'SHIPPED'][MOD(x, 3) + 1]
FROM SYSTEM_RANGE(1, 1000000);

-- Keyset paging wants an index on (column, id) for each column that is sorted often.
CREATE INDEX orders_by_total ON orders (total, id);
CREATE INDEX orders_by_placed ON orders (placed, id);

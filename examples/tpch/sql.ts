// The queries of `queries.ts`, in DuckDB's SQL.
export const sql = {
  q1: `
    SELECT l_returnflag, l_linestatus, sum(l_quantity) AS sum_qty, sum(l_extendedprice) AS sum_base_price,
      sum(l_extendedprice * (1 - l_discount)) AS sum_disc_price,
      sum(l_extendedprice * (1 - l_discount) * (1 + l_tax)) AS sum_charge,
      avg(l_quantity) AS avg_qty, avg(l_extendedprice) AS avg_price, avg(l_discount) AS avg_disc,
      count(*) AS count_order
    FROM lineitem WHERE l_shipdate <= '1998-09-02'
    GROUP BY ALL ORDER BY l_returnflag, l_linestatus`,

  q2: `
    WITH european AS (
      FROM partsupp JOIN supplier ON s_suppkey = ps_suppkey JOIN nation ON n_nationkey = s_nationkey
        JOIN region ON r_regionkey = n_regionkey
      WHERE r_name = 'EUROPE')
    SELECT s_acctbal, s_name, n_name, p_partkey, p_mfgr, s_address, s_phone, s_comment
    FROM part JOIN european ON ps_partkey = p_partkey
    WHERE p_size = 15 AND p_type LIKE '%BRASS'
      AND ps_supplycost = (SELECT min(ps_supplycost) FROM european WHERE ps_partkey = p_partkey)
    ORDER BY s_acctbal DESC, n_name, s_name, p_partkey LIMIT 100`,

  q3: `
    SELECT l_orderkey, sum(l_extendedprice * (1 - l_discount)) AS revenue, o_orderdate, o_shippriority
    FROM customer JOIN orders ON o_custkey = c_custkey JOIN lineitem ON l_orderkey = o_orderkey
    WHERE c_mktsegment = 'BUILDING' AND o_orderdate < '1995-03-15' AND l_shipdate > '1995-03-15'
    GROUP BY ALL ORDER BY revenue DESC, o_orderdate LIMIT 10`,

  q4: `
    SELECT o_orderpriority, count(*) AS order_count FROM orders
    WHERE o_orderdate >= '1993-07-01' AND o_orderdate < '1993-10-01'
      AND EXISTS (FROM lineitem WHERE l_orderkey = o_orderkey AND l_commitdate < l_receiptdate)
    GROUP BY ALL ORDER BY o_orderpriority`,

  q5: `
    SELECT n_name, sum(l_extendedprice * (1 - l_discount)) AS revenue
    FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
      JOIN supplier ON s_suppkey = l_suppkey AND s_nationkey = c_nationkey
      JOIN nation ON n_nationkey = s_nationkey JOIN region ON r_regionkey = n_regionkey
    WHERE r_name = 'ASIA' AND o_orderdate >= '1994-01-01' AND o_orderdate < '1995-01-01'
    GROUP BY ALL ORDER BY revenue DESC`,

  q6: `
    SELECT sum(l_extendedprice * l_discount) AS revenue FROM lineitem
    WHERE l_shipdate >= '1994-01-01' AND l_shipdate < '1995-01-01'
      AND l_discount BETWEEN 0.05 AND 0.07 AND l_quantity < 24`,

  q7: `
    SELECT n1.n_name AS supp_nation, n2.n_name AS cust_nation, year(l_shipdate::DATE) AS l_year,
      sum(l_extendedprice * (1 - l_discount)) AS revenue
    FROM lineitem JOIN supplier ON s_suppkey = l_suppkey JOIN orders ON o_orderkey = l_orderkey
      JOIN customer ON c_custkey = o_custkey
      JOIN nation n1 ON n1.n_nationkey = s_nationkey JOIN nation n2 ON n2.n_nationkey = c_nationkey
    WHERE (n1.n_name = 'FRANCE' AND n2.n_name = 'GERMANY' OR n1.n_name = 'GERMANY' AND n2.n_name = 'FRANCE')
      AND l_shipdate BETWEEN '1995-01-01' AND '1996-12-31'
    GROUP BY ALL ORDER BY supp_nation, cust_nation, l_year`,

  q8: `
    SELECT year(o_orderdate::DATE) AS o_year,
      sum(CASE WHEN n2.n_name = 'BRAZIL' THEN l_extendedprice * (1 - l_discount) ELSE 0 END)
        / sum(l_extendedprice * (1 - l_discount)) AS mkt_share
    FROM lineitem JOIN part ON p_partkey = l_partkey JOIN supplier ON s_suppkey = l_suppkey
      JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
      JOIN nation n1 ON n1.n_nationkey = c_nationkey JOIN region ON r_regionkey = n1.n_regionkey
      JOIN nation n2 ON n2.n_nationkey = s_nationkey
    WHERE r_name = 'AMERICA' AND o_orderdate BETWEEN '1995-01-01' AND '1996-12-31'
      AND p_type = 'ECONOMY ANODIZED STEEL'
    GROUP BY ALL ORDER BY o_year`,

  q9: `
    SELECT n_name AS nation, year(o_orderdate::DATE) AS o_year,
      sum(l_extendedprice * (1 - l_discount) - ps_supplycost * l_quantity) AS sum_profit
    FROM lineitem JOIN part ON p_partkey = l_partkey JOIN supplier ON s_suppkey = l_suppkey
      JOIN partsupp ON ps_partkey = l_partkey AND ps_suppkey = l_suppkey
      JOIN orders ON o_orderkey = l_orderkey JOIN nation ON n_nationkey = s_nationkey
    WHERE p_name LIKE '%green%'
    GROUP BY ALL ORDER BY n_name, o_year DESC`,

  q10: `
    SELECT c_custkey, c_name, sum(l_extendedprice * (1 - l_discount)) AS revenue,
      c_acctbal, n_name, c_address, c_phone, c_comment
    FROM customer JOIN orders ON o_custkey = c_custkey JOIN lineitem ON l_orderkey = o_orderkey
      JOIN nation ON n_nationkey = c_nationkey
    WHERE o_orderdate >= '1993-10-01' AND o_orderdate < '1994-01-01' AND l_returnflag = 'R'
    GROUP BY ALL ORDER BY revenue DESC LIMIT 20`,

  q11: `
    WITH german AS (
      FROM partsupp JOIN supplier ON s_suppkey = ps_suppkey JOIN nation ON n_nationkey = s_nationkey
      WHERE n_name = 'GERMANY')
    SELECT ps_partkey, sum(ps_supplycost * ps_availqty) AS value FROM german GROUP BY ALL
    HAVING value > (SELECT sum(ps_supplycost * ps_availqty) FROM german) / (SELECT count(*) FROM supplier)
    ORDER BY value DESC`,

  q12: `
    SELECT l_shipmode,
      count(*) FILTER (o_orderpriority IN ('1-URGENT', '2-HIGH')) AS high_line_count,
      count(*) FILTER (o_orderpriority NOT IN ('1-URGENT', '2-HIGH')) AS low_line_count
    FROM orders JOIN lineitem ON l_orderkey = o_orderkey
    WHERE l_shipmode IN ('MAIL', 'SHIP') AND l_commitdate < l_receiptdate AND l_shipdate < l_commitdate
      AND l_receiptdate >= '1994-01-01' AND l_receiptdate < '1995-01-01'
    GROUP BY ALL ORDER BY l_shipmode`,

  q13: `
    SELECT c_count, count(*) AS custdist
    FROM (
      SELECT c_custkey, count(o_orderkey) AS c_count
      FROM customer LEFT JOIN orders ON o_custkey = c_custkey AND o_comment NOT LIKE '%special%requests%'
      GROUP BY ALL)
    GROUP BY ALL ORDER BY custdist DESC, c_count DESC`,

  q14: `
    SELECT 100 * sum(l_extendedprice * (1 - l_discount)) FILTER (p_type LIKE 'PROMO%')
      / sum(l_extendedprice * (1 - l_discount)) AS promo_revenue
    FROM lineitem JOIN part ON p_partkey = l_partkey
    WHERE l_shipdate >= '1995-09-01' AND l_shipdate < '1995-10-01'`,

  q15: `
    WITH revenue AS MATERIALIZED (
      SELECT l_suppkey, sum(l_extendedprice * (1 - l_discount)) AS total_revenue FROM lineitem
      WHERE l_shipdate >= '1996-01-01' AND l_shipdate < '1996-04-01' GROUP BY ALL)
    SELECT s_suppkey, s_name, s_address, s_phone, total_revenue
    FROM supplier JOIN revenue ON l_suppkey = s_suppkey
    WHERE total_revenue = (SELECT max(total_revenue) FROM revenue) ORDER BY s_suppkey`,

  q16: `
    SELECT p_brand, p_type, p_size, count(DISTINCT ps_suppkey) AS supplier_cnt
    FROM partsupp JOIN part ON p_partkey = ps_partkey
    WHERE p_brand <> 'Brand#45' AND p_type NOT LIKE 'MEDIUM POLISHED%'
      AND p_size IN (49, 14, 23, 45, 19, 3, 36, 9)
      AND ps_suppkey NOT IN (SELECT s_suppkey FROM supplier WHERE s_comment LIKE '%Customer%Complaints%')
    GROUP BY ALL ORDER BY supplier_cnt DESC, p_brand, p_type, p_size`,

  q17: `
    SELECT sum(l_extendedprice) / 7 AS avg_yearly FROM lineitem JOIN part ON p_partkey = l_partkey
    WHERE p_brand = 'Brand#23' AND p_container = 'MED BOX'
      AND l_quantity < (SELECT 0.2 * avg(l_quantity) FROM lineitem WHERE l_partkey = p_partkey)`,

  q18: `
    SELECT c_name, c_custkey, o_orderkey, o_orderdate, o_totalprice, sum(l_quantity) AS quantity
    FROM customer JOIN orders ON o_custkey = c_custkey JOIN lineitem ON l_orderkey = o_orderkey
    WHERE o_orderkey IN (SELECT l_orderkey FROM lineitem GROUP BY l_orderkey HAVING sum(l_quantity) > 300)
    GROUP BY ALL ORDER BY o_totalprice DESC, o_orderdate LIMIT 100`,

  q19: `
    SELECT sum(l_extendedprice * (1 - l_discount)) AS revenue FROM lineitem JOIN part ON p_partkey = l_partkey
    WHERE l_shipmode IN ('AIR', 'AIR REG') AND l_shipinstruct = 'DELIVER IN PERSON' AND (
      p_brand = 'Brand#12' AND p_container IN ('SM CASE', 'SM BOX', 'SM PACK', 'SM PKG')
        AND l_quantity BETWEEN 1 AND 11 AND p_size BETWEEN 1 AND 5
      OR p_brand = 'Brand#23' AND p_container IN ('MED BAG', 'MED BOX', 'MED PKG', 'MED PACK')
        AND l_quantity BETWEEN 10 AND 20 AND p_size BETWEEN 1 AND 10
      OR p_brand = 'Brand#34' AND p_container IN ('LG CASE', 'LG BOX', 'LG PACK', 'LG PKG')
        AND l_quantity BETWEEN 20 AND 30 AND p_size BETWEEN 1 AND 15)`,

  q20: `
    SELECT s_name, s_address FROM supplier JOIN nation ON n_nationkey = s_nationkey
    WHERE n_name = 'CANADA' AND s_suppkey IN (
      SELECT ps_suppkey FROM partsupp
      WHERE ps_partkey IN (SELECT p_partkey FROM part WHERE p_name LIKE 'forest%')
        AND ps_availqty > (
          SELECT 0.5 * sum(l_quantity) FROM lineitem
          WHERE l_partkey = ps_partkey AND l_suppkey = ps_suppkey
            AND l_shipdate >= '1994-01-01' AND l_shipdate < '1995-01-01'))
    ORDER BY s_name`,

  q21: `
    SELECT s_name, count(*) AS numwait
    FROM lineitem l1 JOIN supplier ON s_suppkey = l1.l_suppkey JOIN orders ON o_orderkey = l1.l_orderkey
      JOIN nation ON n_nationkey = s_nationkey
    WHERE o_orderstatus = 'F' AND l1.l_receiptdate > l1.l_commitdate AND n_name = 'SAUDI ARABIA'
      AND EXISTS (FROM lineitem l2 WHERE l2.l_orderkey = l1.l_orderkey AND l2.l_suppkey <> l1.l_suppkey)
      AND NOT EXISTS (
        FROM lineitem l3 WHERE l3.l_orderkey = l1.l_orderkey AND l3.l_suppkey <> l1.l_suppkey
          AND l3.l_receiptdate > l3.l_commitdate)
    GROUP BY ALL ORDER BY numwait DESC, s_name LIMIT 100`,

  q22: `
    WITH coded AS (
      SELECT *, c_phone[1:2] AS cntrycode FROM customer
      WHERE cntrycode IN ('13', '31', '23', '29', '30', '18', '17'))
    SELECT cntrycode, count(*) AS numcust, sum(c_acctbal) AS totacctbal FROM coded
    WHERE c_acctbal > (SELECT avg(c_acctbal) FROM coded WHERE c_acctbal > 0)
      AND NOT EXISTS (FROM orders WHERE o_custkey = c_custkey)
    GROUP BY ALL ORDER BY cntrycode`,
};

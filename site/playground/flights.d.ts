export interface Flight {
  /** As in `2001/01/31 06:55`. */
  date: string;
  /** In minutes. An early flight's is below 0. */
  delay: number;
  /** In miles. */
  distance: number;
  origin: string;
  destination: string;
}

/** 2,000 US flights of 2001, from the U.S. Bureau of Transportation Statistics, by way of vega-datasets. */
export declare const flights: Flight[];

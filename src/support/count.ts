/** The state of `counting`. */
export interface Count {
  count: number;
}

export const emptyCount = (): Count => ({ count: 0 });

export const identity = <A>(value: A): A => value;

export const ignore = (): void => {};

export const constant =
  <A>(value: A) =>
  (): A =>
    value;

/**
 * A lazy step: it turns one iterable into another, and reads nothing until its result is read.
 *
 * @public
 */
export type Operator<A, B> = (source: Iterable<A>) => Iterable<B>;

/**
 * The step that ends a pipeline: it reads an iterable and gives a result.
 *
 * @public
 */
export type Collector<A, R> = (source: Iterable<A>) => R;

/** Any function of one argument. */
export type Step<A, B> = (value: A) => B;

/** A function of the element alone. `Hint` shows in the compiler's message about a callback that wants more. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Unary<A, B, Hint extends string> = (value: A) => B;

export type NoIndex = 'for an index, put indexed() before this step';

/** As `Unary`, for a step that could be thought to take a property name. `Name` is inferred from one. */
export type Mapper<A, B, Name extends string> =
  | Unary<A, B, string extends Name ? NoIndex : `this step takes no name: write x => x.${Name}`>
  | ([Name] extends [never] ? Name : never);

/**
 * A test, whose result counts by its truth. `Result` is inferred from it, for those results that `Verdict`
 * cannot name, such as `unknown`.
 */
export type Condition<A, Result = never> = (value: A) => Verdict<Result>;

/** Anything but a promise, an Option, a function or `void`, whose truth is never what was meant. */
export type Verdict<Result = never> =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | (object & { then?: undefined; _tag?: undefined; apply?: undefined })
  | (Result extends NoVerdict ? never : Result);

type NoVerdict =
  PromiseLike<unknown> | { readonly _tag: 'Some' | 'None' } | ((...args: never) => unknown) | void;

/**
 * Refuses an argument, with a message as the name of a property that it lacks. With `0` for the message it
 * refuses nothing, and nor does it in generic code where the constraint of the message is `0`.
 */
export type Unless<Message> = [Message] extends [0] ? unknown : Record<Message & string, unknown>;

/** Refuses a callback whose result `R` may be a promise or a Task. In generic code, the check is left to the run. */
export type Sync<R, Message extends string> = NoInfer<
  Unless<[R] extends [infer Result] ? IfPromise<Result, Message> : never>
>;

type IfPromise<R, Message> = 0 extends 1 & R
  ? 0
  : R extends PromiseLike<unknown>
    ? Message
    : IfTask<R>;

/** Refuses the action of an async step if it gives a function, which nothing would call. */
export type NoFunction<R> = NoInfer<
  Unless<[R] extends [infer Result] ? IfTask<Awaited<Result>, unknown> : never>
>;

type IfTask<R, Gives = PromiseLike<unknown>> = 0 extends 1 & R
  ? 0
  : R extends () => Gives
    ? 'a Task does nothing until it is called: call it, in forEachAsync'
    : 0;

/** A key and its value, as a Map yields them. */
export type Pair<K, V> = readonly [K, V];

/** Refuses a selector that gives a boolean, which is nearly always meant as a test. */
export type NoTest<V, Message extends string> = NoInfer<
  Unless<
    [V] extends [infer Value]
      ? 0 extends 1 & Value
        ? 0
        : [Value, boolean] extends [boolean, Value]
          ? Message
          : 0
      : never
  >
>;

/** An array with at least one element. It is also an fp-ts `NonEmptyArray`. */
export type NonEmpty<A> = [A, ...A[]];

import { ARRAY_FOLD } from './arrayFold.js';
import { END } from './end.js';
import { sink, type Fold } from './fold.js';
import { foldOfFused } from './fuse.js';
import { fusePulled } from './pull.js';
import { viewAfter, type View } from './view.js';

/**
 * The last stages of a view, fused to put each value in `slot`. Its own stage may have an iterator,
 * but the earlier ones have none, and so all give one value at a time.
 */
export function fuseLast(view: View, wants: number, slot: unknown[]): { input: View; fold: Fold } {
  const last = sink(() => slot, ARRAY_FOLD.add, wants);
  const { input, stage } = view;
  const fused = fusePulled(stage ? viewAfter(input!, { ...stage, open: undefined }) : view, last);
  return { input: fused.input, fold: foldOfFused(fused) };
}

/**
 * One run of a view's last stages, for a reader that must see them through to their finish: feed it
 * the elements of `input` while it `isHungry`, then `take` a value.
 */
export class Outlet {
  readonly input: View;
  readonly fold: Fold;
  private readonly slot: unknown[] = [];
  private readonly state: unknown;
  private hasEnded = false;
  /** It needs no more elements, so the input should be closed, and `feed` given `END`. */
  isStopped: boolean;

  constructor(view: View, wanted: number) {
    ({ input: this.input, fold: this.fold } = fuseLast(view, wanted, this.slot));
    this.state = this.fold.create();
    this.isStopped = !!this.fold.isDone?.(this.state);
  }

  get isHungry(): boolean {
    return !this.slot.length && !this.hasEnded;
  }

  feed(value: unknown): void {
    this.hasEnded = value === END;
    if (this.hasEnded) this.fold.finish(this.state);
    else this.isStopped = this.fold.add(this.state, value);
  }

  take(): unknown {
    return this.slot.length ? this.slot.pop() : END;
  }

  close(): void {
    this.fold.release?.(this.state);
  }
}

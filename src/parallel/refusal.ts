/**
 * The library's own word that something cannot cross a thread. Unlike a callback's error, it counts
 * whether or not one thread would have got that far.
 */
export class Refusal extends TypeError {}

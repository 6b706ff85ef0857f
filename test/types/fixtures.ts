import type { Option } from 'fp-ts/lib/Option.js';

export interface Flight {
  origin: string;
  day: number;
  delay: number;
  gate?: string;
}
export declare const flights: Flight[];

export interface Dog {
  kind: 'dog';
  name: string;
  barks: boolean;
}
export interface Cat {
  kind: 'cat';
  name: string;
  lives: number;
}
export interface Fish {
  kind: 'fish';
  name: string;
}
export type Pet = Dog | Cat | Fish;
export declare const pets: Pet[];
export declare const dogs: Dog[];
export declare const isDog: (pet: Pet) => pet is Dog;
export declare const isCat: (pet: Pet) => pet is Cat;
export declare const hasName: (named: { name: string }) => boolean;
export declare const nameOf: (named: { name: string }) => string;
export declare const isString: (value: unknown) => value is string;

export interface Animal {
  name: string;
  color: 'green' | 'white' | 'purple';
  mother: Option<Animal>;
}
export declare const animals: Animal[];

export declare abstract class Shape {
  area: number;
}
export declare class Circle extends Shape {
  radius: number;
}
export declare class Square extends Shape {
  side: number;
}
export declare const shapes: Shape[];

export declare const numbers: number[];
export declare const mixed: (number | 'a' | 'b' | null | undefined)[];

// In the build for servers, this stands in for `src/kernel/push.ts`.
import type { Push, Scope } from '../kernel/scope.js';
import { THRESHOLDS, warmingBackEnd } from './warming.js';

const backEnd = /* @__PURE__ */ warmingBackEnd(THRESHOLDS);

export const push: Push = (view, fold) => backEnd.push(view, fold);

export const scope: Scope | undefined = { backEnd };

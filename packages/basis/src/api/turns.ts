import { type Control, LimitError } from "@inv/monomial";
import { Meter } from "./meter.js";

/** A shorter turn would be spent on setting up. Small input never meets the rival. */
const LEAST_BUDGET = 300_000;

/**
 * The result of a route that cannot be interrupted, or `undefined` if a rival ends first. The rival hears of the
 * route's work as it grows, takes a turn when it sees fit, and tells whether it has ended.
 */
export function unlessOvertaken<T>(
  route: (meter: Meter) => T,
  rival: (work: number) => boolean,
  control: Control,
): T | undefined {
  const overtaken = new Error("a rival route ended first");
  const meter: Meter = new Meter(control, () => {
    if (rival(meter.work)) throw overtaken;
  });
  try {
    return route(meter);
  } catch (error) {
    if (error === overtaken) return undefined;
    throw error;
  }
}

/** Two routes to one result, of which nobody can tell beforehand which is the cheaper. */
export interface Routes<T> {
  /** It is never started again. It gives `undefined` if it finds that it cannot serve. */
  steady(meter: Meter): T | undefined;
  /** It starts afresh each time that the steady route has worked three times as long. */
  rival(meter: Meter): T | undefined;
  /** The rival's budget, for each unit that the steady route has spent. */
  readonly share: number;
  /** The budget of a turn before the steady route starts. */
  readonly headStart?: number;
}

/** The result of the route that ends first. A limit that one route reaches leaves the other to go on alone. */
export function takingTurns<T>(
  { steady, rival, share, headStart = 0 }: Routes<T>,
  control: Control,
): T | undefined {
  let budget = headStart || LEAST_BUDGET;
  let result: T | undefined;
  let rivalIsOut = false;
  const isOwnLimit = (error: unknown): boolean => error instanceof LimitError && error.limit === "size";
  const endsInItsTurn = (): boolean => {
    const meter = new Meter(control);
    try {
      meter.within(budget, () => {
        result = rival(meter);
        rivalIsOut = true;
      });
    } catch (error) {
      if (!isOwnLimit(error)) throw error;
      rivalIsOut = true;
    }
    budget *= 3;
    return result !== undefined;
  };
  const overtakes = (work: number): boolean => !rivalIsOut && share * work >= budget && endsInItsTurn();
  try {
    if (headStart > 0 && endsInItsTurn()) return result;
    return unlessOvertaken(steady, overtakes, control) ?? result ?? rival(new Meter(control));
  } catch (error) {
    if (!isOwnLimit(error) || rivalIsOut) throw error;
    const alone = rival(new Meter(control));
    if (alone === undefined) throw error;
    return alone;
  }
}

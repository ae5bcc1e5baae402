import { type HilbertReport, hilbertReport as idealReport, pdeHilbertReport } from "@inv/report";
import type { Session } from "./session.js";

export function hilbertReport(session: Session, { upTo }: { upTo: number }): HilbertReport {
  const make = session.system.pde ? pdeHilbertReport : idealReport;
  return make(session.groebner(), { ...session.options, upTo });
}

export function hilbert(session: Session, { upTo }: { upTo: number }): ReturnType<HilbertReport["summary"]> {
  const summary = hilbertReport(session, { upTo }).summary();
  // A negative shift can put the first degree far below 0.
  return { ...summary, values: summary.values.slice(0, 2 * upTo + 1) };
}

import { Element } from "./element";
import { LeadIndex } from "./lead-index";
import { Packing, Term } from "./packing";

/** A critical pair, with what is asked most often of its lcm. */
export class Pair {
  /** The degree by which it is scheduled. */
  degree: i64 = 0;
  totalDegree: i64 = 0;
  mask: u64 = 0;
  /** The next pair of the same part, and while a matrix is built, the next with the same lcm. */
  next: Pair | null = null;

  constructor(
    readonly first: Element,
    readonly second: Element,
  ) {}

  isMultipleOf(term: Term): bool {
    for (let i = 0; i < term.length - 1; i++)
      if (term[i] > max(this.first.lead[i], this.second.lead[i])) return false;
    return true;
  }

  writeLcm(lcm: Term): Term {
    for (let i = 0; i < lcm.length; i++) lcm[i] = max(this.first.lead[i], this.second.lead[i]);
    return lcm;
  }
}

function totalDegree(term: Term): i64 {
  let degree: i64 = 0;
  for (let i = 0; i < term.length - 1; i++) degree += term[i];
  return degree;
}

/** The first few units of each exponent, in unary. A divisor's bits are a subset. */
function maskOf(term: Term): u64 {
  const width = max(1, 63 / max(1, term.length - 1));
  let mask: u64 = 0;
  for (let i = 0; i < term.length - 1; i++)
    mask |= ((u64(1) << min(term[i], width)) - 1) << ((i * width) & 63);
  return mask;
}

/** Whether lcm(a's lead, newest) divides lcm(b's lead, newest). */
function lcmDivides(a: Element, b: Element, newest: Term): bool {
  if ((a.excessVariables & ~b.excessVariables) !== 0) return false;
  for (let i = 0; i < newest.length - 1; i++) if (a.lead[i] > max(newest[i], b.lead[i])) return false;
  return true;
}

/** The basis elements that lead in one component, and their pairs that wait, pruned by the criteria of Gebauer and Möller. */
export class Pairs {
  readonly waiting: Pair[] = [];
  /** The elements whose leads are minimal. The shortest come first, because they make the best reducers. */
  readonly active: Element[] = [];
  readonly index: LeadIndex = new LeadIndex(this.active);
  spared: f64 = 0;
  private readonly candidates: Element[] = [];
  private readonly partners: Element[] = [];

  /** `lcm` is room to work in. The product criterion holds only for an ideal whose syzygies are not wanted. */
  constructor(
    private readonly packing: Packing,
    private readonly lcm: Term,
    readonly productCriterion: bool,
  ) {}

  /** Adds an element whose lead no earlier lead divides. */
  add(newest: Element): void {
    const before = this.waiting.length;
    const degree = totalDegree(newest.lead);
    this.dropChained(newest.lead, degree);
    this.findPartners(newest.lead);
    for (let i = 0; i < this.partners.length; i++) this.waiting.push(this.newPair(this.partners[i], newest));
    this.spared += before + this.active.length - this.waiting.length;
    let kept = 0;
    for (let i = 0; i < this.active.length; i++) {
      // The new lead divides an old one if that is their lcm.
      if (degree + this.active[i].excess !== this.active[i].degree) this.active[kept++] = this.active[i];
    }
    this.active.length = kept;
    this.activate(newest);
  }

  /** Makes an element a reducer. That is all that the elements of a finished basis need. */
  activate(element: Element): void {
    const active = this.active;
    element.degree = totalDegree(element.lead);
    this.index.searches = 0;
    let place = active.push(element) - 1;
    for (; place > 0 && active[place - 1].ownLength > element.ownLength; place--)
      active[place] = active[place - 1];
    active[place] = element;
  }

  private newPair(first: Element, second: Element): Pair {
    const pair = new Pair(first, second);
    const lcm = pair.writeLcm(this.lcm);
    pair.degree = this.packing.degreeOf(lcm) + max(first.ecart, second.ecart);
    pair.totalDegree = totalDegree(lcm);
    pair.mask = maskOf(lcm);
    return pair;
  }

  private measureExcess(element: Element, newest: Term): void {
    const zero = i32x4.splat(0);
    const size = 4 * newest.length;
    let sums = zero;
    let variables: u32 = 0;
    for (let at = 0; at < size; at += 16) {
      // Arrays are aligned, so what lies past their end can be read. It is masked.
      const inside = i32x4.lt_s(i32x4(0, 4, 8, 12), i32x4.splat(size - at));
      const difference = i32x4.sub(
        v128.load(changetype<usize>(element.lead) + at),
        v128.load(changetype<usize>(newest) + at),
      );
      const excess = v128.and(i32x4.max_s(difference, zero), inside);
      sums = i64x2.add(sums, i64x2.add(i64x2.extend_low_i32x4_u(excess), i64x2.extend_high_i32x4_u(excess)));
      variables |= i32x4.bitmask(i32x4.gt_s(excess, zero)) << ((at >> 2) & 31);
    }
    element.excess = i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
    element.excessVariables = variables;
  }

  /** The chain criterion on old pairs: the new lead divides their lcm, and makes smaller ones with both. */
  private dropChained(newest: Term, degree: i64): void {
    const waiting = this.waiting;
    const mask = maskOf(newest);
    let kept = 0;
    for (let i = 0; i < waiting.length; i++) {
      const pair = waiting[i];
      let chained = (mask & ~pair.mask) === 0 && pair.isMultipleOf(newest);
      if (chained) {
        // Either may have left the basis, and so not have been measured.
        this.measureExcess(pair.first, newest);
        this.measureExcess(pair.second, newest);
        chained = degree + max(pair.first.excess, pair.second.excess) < pair.totalDegree;
      }
      if (!chained) waiting[kept++] = pair;
    }
    waiting.length = kept;
  }

  /**
   * Finds one partner for each minimal lcm with the new lead. Coprime
   * leads make no pair, so they come last, and only displace others.
   */
  private findPartners(newest: Term): void {
    const candidates = this.measureActive(newest);
    this.partners.length = 0;
    for (let i = 0; i < candidates.length; i++) {
      if (this.isCoprime(candidates[i]) || this.hasPartnerBelow(candidates[i], newest)) continue;
      this.dropPartnersAbove(candidates[i], newest);
      this.partners.push(candidates[i]);
    }
    for (let i = 0; i < candidates.length; i++)
      if (this.isCoprime(candidates[i])) this.dropPartnersAbove(candidates[i], newest);
  }

  /** Returns the elements whose lcm may be minimal. Those that add just one variable to the new lead rule out most others. */
  private measureActive(newest: Term): Element[] {
    const active = this.active;
    let single: u32 = 0;
    for (let i = 0; i < active.length; i++) {
      this.measureExcess(active[i], newest);
      if (active[i].excess === 1) single |= active[i].excessVariables;
    }
    // Past 32, variables share their bits.
    if (this.packing.variableCount > 32) return active;
    this.candidates.length = 0;
    for (let i = 0; i < active.length; i++)
      if (active[i].excess === 1 || (active[i].excessVariables & single) === 0)
        this.candidates.push(active[i]);
    return this.candidates;
  }

  private hasPartnerBelow(candidate: Element, newest: Term): bool {
    for (let k = 0; k < this.partners.length; k++)
      if (lcmDivides(this.partners[k], candidate, newest)) return true;
    return false;
  }

  private dropPartnersAbove(candidate: Element, newest: Term): void {
    const partners = this.partners;
    let kept = 0;
    for (let k = 0; k < partners.length; k++) {
      if (!lcmDivides(candidate, partners[k], newest)) partners[kept++] = partners[k];
    }
    partners.length = kept;
  }

  private isCoprime(element: Element): bool {
    return this.productCriterion && element.excess === element.degree;
  }
}

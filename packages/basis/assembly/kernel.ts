// asc: --maximumMemory 49151
// The bookkeeping of F4: terms, pairs and symbolic preprocessing. It never sees a coefficient.
// src/matrix/f4/engine.ts is its caller. Memory is only ever taken, and `start` gives all of it back.
//
// The allocator refuses a block of more than 1 GiB, and the build ends the memory a page short of 3 GiB. So an
// address never wraps, and a lack of memory always traps.

import { Element } from "./element";
import { Families } from "./families";
import { Frame } from "./frame";
import { Component, Packing, Share, Term } from "./packing";
import { Pair, Pairs } from "./pairs";
import { MatrixBuilder } from "./symbolic";
import { TermStore } from "./term-store";

class Engine {
  readonly terms: TermStore;
  /** The power products of the terms that the caller has read. */
  readonly factors: TermStore;
  readonly frame: Frame;
  readonly builder: MatrixBuilder;
  /** One for each component. */
  readonly pairs: Pairs[] = [];
  /** The pairs of the degree at hand. */
  readonly taken: Pair[] = [];
  /** The first pair of each part of them. */
  readonly parts: Array<Pair | null> = [];
  readonly generators: Element[] = [];
  readonly families: Families = new Families();
  /** The term that the caller writes before a call, or reads after one. */
  readonly term: Term;
  readonly lcm: Term;
  /** For each column, its id among the basis terms plus 1, or 0 if it has none yet. */
  readonly kept: u32[] = [];

  constructor(readonly packing: Packing) {
    const terms = new TermStore(packing);
    this.terms = terms;
    this.factors = new TermStore(packing);
    this.frame = new Frame(packing);
    this.builder = new MatrixBuilder(terms);
    this.term = packing.newTerm();
    this.lcm = packing.newTerm();
  }

  /** The place of an element that is about to join the basis. */
  pairsOf(element: Element): Pairs {
    this.families.add(element);
    return this.pairs[element.lead[this.packing.variableCount]];
  }
}

let engine: Engine = changetype<Engine>(0);

/** Returns the address of the term that the caller shares. */
export function start(
  variableCount: i32,
  rank: i32,
  fieldCount: i32,
  fieldSize: i32,
  shiftField: i32,
): usize {
  heap.reset();
  engine = new Engine(new Packing(variableCount, rank, fieldCount, fieldSize, shiftField));
  return changetype<usize>(engine.term);
}

/** Places the next variable, and in a module last of all the component. */
export function place(field: i32, reversed: bool, weight: i32): void {
  engine.packing.fields.push(field);
  engine.packing.weights.push(weight);
  engine.packing.reversed[field] = reversed;
}

export function addShare(variable: i32, field: i32, weight: i32): void {
  const share: Share = { variable, field, weight };
  engine.packing.shares.push(share);
}

export function addComponent(tier: i32, orderShift: f64, shift: f64, productCriterion: bool): void {
  const component: Component = { tier, orderShift: i64(orderShift), shift: i64(shift), multishift: 0 };
  engine.packing.components.push(component);
  engine.pairs.push(new Pairs(engine.packing, engine.lcm, productCriterion));
}

export function setMultiweight(variable: i32, weight: i32): void {
  engine.packing.multiweights[variable] = weight;
}

export function setMultishift(component: i32, shift: i32): void {
  engine.packing.components[component].multishift = shift;
}

/** Room for the ids or columns of an element. A length whose bytes would wrap is refused as too large. */
export function allocate(length: u32): usize {
  return heap.alloc(4 * min(length, 1 << 29));
}

/** Makes the shared term the start of the caller's next basis vector. */
export function addToFrame(): void {
  engine.frame.add(engine.term);
}

export function internTerm(): u32 {
  return engine.terms.idOf(engine.frame.enter(engine.term));
}

export function readTerm(id: u32): void {
  engine.packing.unpack(engine.terms.keyOf(id), engine.term);
  engine.frame.leave(engine.term);
}

/** A number for the shared term's exponents, whatever its component. The first that are met get 0, and so on. */
export function factorOfTerm(): u32 {
  engine.term[engine.packing.variableCount] = 0;
  return engine.factors.idOf(engine.term);
}

/** The kernel's component in which an element leads. */
export function leadingComponent(ids: usize): i32 {
  return engine.packing.componentOf(engine.terms.keyOf(load<u32>(ids)));
}

function newElement(ids: usize, length: u32, vector: i32): Element {
  const lead = engine.packing.newTerm();
  engine.packing.unpack(engine.terms.keyOf(load<u32>(ids)), lead);
  const element = new Element(ids, length, vector, lead);
  element.ownLength = length;
  // Tags come last.
  const tier = engine.packing.components[lead[engine.packing.variableCount]].tier;
  while (
    tier > 0 &&
    engine.packing.field(engine.terms.keyOf(load<u32>(ids + 4 * (element.ownLength - 1))), 0) < tier
  )
    element.ownLength--;
  return element;
}

export function addGenerator(ids: usize, length: u32, vector: i32): void {
  const generator = newElement(ids, length, vector);
  for (let k: u32 = 0; k < length; k++) {
    engine.packing.unpack(engine.terms.keyOf(load<u32>(ids + 4 * k)), engine.term);
    generator.degree = max(generator.degree, engine.packing.degreeOf(engine.term));
  }
  engine.generators.push(generator);
}

export function addReducer(ids: usize, length: u32, vector: i32): void {
  const element = newElement(ids, length, vector);
  engine.pairsOf(element).activate(element);
}

/** Returns the work that it took, in comparisons of leads. */
export function addElement(ids: usize, length: u32, vector: i32, sugar: f64): i32 {
  const element = newElement(ids, length, vector);
  if (sugar > 0) element.ecart = max(0, i64(sugar) - engine.packing.degreeOf(element.lead));
  const pairs = engine.pairsOf(element);
  pairs.add(element);
  return pairs.active.length + pairs.waiting.length / 4;
}

/** The lowest degree of a pair that waits in the components from `first` up to `end`. */
export function lowestPair(first: i32, end: i32): f64 {
  let lowest = Infinity;
  for (let component = first; component < end; component++) {
    const waiting = engine.pairs[component].waiting;
    for (let i = 0; i < waiting.length; i++) lowest = min(lowest, f64(waiting[i].degree));
  }
  return lowest;
}

export function lowestGenerator(): f64 {
  let lowest = Infinity;
  for (let i = 0; i < engine.generators.length; i++) lowest = min(lowest, f64(engine.generators[i].degree));
  return lowest;
}

/** Whether the basis of an ideal is 1. */
export function hasUnit(): bool {
  const pairs = engine.pairs[0];
  return (
    pairs.productCriterion &&
    pairs.active.length === 1 &&
    !pairs.active[0].lead.some((exponent) => exponent > 0)
  );
}

/** Takes the pairs of some components, up to a degree, from those that wait. Returns their number. */
export function takePairs(degree: f64, first: i32, end: i32): i32 {
  const taken = engine.taken;
  taken.length = 0;
  for (let component = first; component < end; component++) {
    const waiting = engine.pairs[component].waiting;
    let kept = 0;
    for (let i = 0; i < waiting.length; i++) {
      if (f64(waiting[i].degree) <= degree) taken.push(waiting[i]);
      else waiting[kept++] = waiting[i];
    }
    waiting.length = kept;
  }
  return taken.length;
}

/** Deals the pairs that were taken into parts, each for a matrix of its own. A multidegree stays together. */
export function dealPairs(partCount: u32): void {
  const parts = engine.parts;
  parts.length = 0;
  while (u32(parts.length) < partCount) parts.push(null);
  for (let i = engine.taken.length - 1; i >= 0; i--) {
    const pair = engine.taken[i];
    const part = partCount > 1 ? engine.packing.multidegreeOf(pair.writeLcm(engine.lcm)) % partCount : 0;
    pair.next = parts[part];
    parts[part] = pair;
  }
}

/** Of the rows that the next matrix would have, it will keep only those that are named so, in increasing order. */
export function keepRow(row: i32): void {
  engine.builder.wanted.push(row);
}

/** Starts a matrix with the pairs of one part. */
export function selectPairs(part: i32): void {
  engine.builder.begin();
  for (let pair = engine.parts[part]; pair; ) {
    const next = (pair as Pair).next;
    engine.builder.addPair(pair as Pair);
    pair = next;
  }
  engine.builder.writePairs();
}

/** After the pairs: adds the generators up to a degree. */
export function selectGenerators(degree: f64): void {
  const generators = engine.generators;
  let kept = 0;
  for (let i = 0; i < generators.length; i++) {
    if (f64(generators[i].degree) <= degree) engine.builder.writeGenerator(generators[i]);
    else generators[kept++] = generators[i];
  }
  generators.length = kept;
}

/** Forgets the pairs and generators up to a degree, which are known to reduce to zero. */
export function dropUpTo(degree: f64): void {
  takePairs(degree, 0, engine.packing.rank);
  const generators = engine.generators;
  let kept = 0;
  for (let i = 0; i < generators.length; i++)
    if (f64(generators[i].degree) > degree) generators[kept++] = generators[i];
  generators.length = kept;
}

/** Starts a matrix whose first columns are the minimal leads. */
export function selectMinimalLeads(): void {
  engine.builder.begin();
  for (let component = 0; component < engine.pairs.length; component++) {
    const active = engine.pairs[component].active;
    for (let i = 0; i < active.length; i++) engine.builder.columns.idOf(active[i].lead);
  }
}

/** Starts a matrix whose first columns the caller selects. */
export function beginMatrix(): void {
  engine.builder.begin();
}

/** Makes the shared term the next column. */
export function selectTerm(): void {
  engine.builder.columns.idOf(engine.term);
}

/** After the columns: chooses the element whose multiple is the pivot of the next one. */
export function selectPivot(ids: usize, length: u32, vector: i32): void {
  engine.builder.writePivot(newElement(ids, length, vector));
}

export function closeMatrix(): void {
  engine.builder.close(engine.pairs);
  engine.kept.length = 0;
  while (engine.kept.length < engine.builder.columnOrder.length) engine.kept.push(0);
}

/** Turns the columns of a new row, in place, into ids of basis terms. */
export function keepColumns(columns: usize, length: u32): void {
  const kept = engine.kept;
  for (const end = columns + 4 * length; columns < end; columns += 4) {
    const column = load<u32>(columns);
    if (kept[column] === 0) kept[column] = engine.terms.adopt(engine.builder.columns, column) + 1;
    store<u32>(columns, kept[column] - 1);
  }
}

/** After the last matrix: the terms that are kept from here on are just those of the result. */
export function forgetTerms(): void {
  engine.terms.clear();
}

function patternList(list: i32): i32[] {
  return list === 0 ? engine.builder.pivots : list === 1 ? engine.builder.rows : engine.builder.columnOrder;
}

/** The lists of the matrix are its pivots, its rows and its column order. */
export function listAddress(list: i32): usize {
  return patternList(list).dataStart;
}

export function listLength(list: i32): i32 {
  return patternList(list).length;
}

/** The entries of the matrix, if no tails were shared. */
export function matrixWeight(): f64 {
  return engine.builder.entries.weight;
}

export function termCount(): u32 {
  return engine.terms.size;
}

export function basisSize(): i32 {
  let size = 0;
  for (let i = 0; i < engine.pairs.length; i++) size += engine.pairs[i].active.length;
  return size;
}

export function waitingPairs(): i32 {
  return engine.pairs.reduce<i32>((sum, pairs) => sum + pairs.waiting.length, 0);
}

export function sparedPairs(): f64 {
  return engine.pairs.reduce<f64>((sum, pairs) => sum + pairs.spared, 0);
}

// The bookkeeping of F4: terms, pairs and symbolic preprocessing. It never sees a coefficient.
// src/matrix/f4/engine.ts is its caller. Memory is only ever taken, and `start` gives all of it back.

import { Element } from "./element";
import { Packing, Placement, Term } from "./packing";
import { Pairs } from "./pairs";
import { MatrixBuilder } from "./symbolic";
import { TermStore } from "./term-store";

class Engine {
  readonly terms: TermStore;
  readonly builder: MatrixBuilder;
  readonly pairs: Pairs;
  readonly generators: Element[] = [];
  /** The term that the caller writes before a call, or reads after one. */
  readonly term: Term;
  /** For each column, its id among the basis terms plus 1, or 0 if it has none yet. */
  readonly kept: u32[] = [];

  constructor(readonly packing: Packing) {
    const terms = new TermStore(packing);
    this.terms = terms;
    this.builder = new MatrixBuilder(terms);
    this.pairs = new Pairs(packing);
    this.term = packing.newTerm();
  }
}

let engine: Engine = changetype<Engine>(0);

/** Returns the address of the term that the caller shares. */
export function start(variableCount: i32, rank: i32, fieldCount: i32, fieldSize: i32): usize {
  heap.reset();
  engine = new Engine(new Packing(variableCount, rank, fieldCount, fieldSize));
  return changetype<usize>(engine.term);
}

/** Places the next variable, and in a module last of all the component. */
export function place(field: i32, reversed: bool, degreeField: i32, fieldWeight: i32, weight: i32): void {
  const placement: Placement = { field, degreeField, fieldWeight, weight };
  engine.packing.placements.push(placement);
  engine.packing.reversed[field] = reversed;
}

export function setShift(component: i32, shift: i32): void {
  engine.packing.shifts[component] = shift;
}

/** Room for the ids or columns of an element. */
export function allocate(length: u32): usize {
  return heap.alloc(4 * length);
}

export function internTerm(): u32 {
  return engine.terms.idOf(engine.term);
}

export function readTerm(id: u32): void {
  engine.packing.unpack(engine.terms.keyOf(id), engine.term);
}

function newElement(ids: usize, length: u32, vector: i32): Element {
  const lead = engine.packing.newTerm();
  engine.packing.unpack(engine.terms.keyOf(load<u32>(ids)), lead);
  return new Element(ids, length, vector, lead);
}

export function addGenerator(ids: usize, length: u32, vector: i32): void {
  const generator = newElement(ids, length, vector);
  for (let k: u32 = 0; k < length; k++) {
    readTerm(load<u32>(ids + 4 * k));
    generator.degree = max(generator.degree, engine.packing.degreeOf(engine.term));
  }
  engine.generators.push(generator);
}

export function addReducer(ids: usize, length: u32, vector: i32): void {
  engine.pairs.activate(newElement(ids, length, vector));
}

export function addElement(ids: usize, length: u32, vector: i32): void {
  engine.pairs.add(newElement(ids, length, vector));
}

/** The lowest degree of a pair or generator that waits, or -1 if the basis is finished. */
export function lowestDegree(): f64 {
  const pairs = engine.pairs;
  if (
    engine.packing.rank === 1 &&
    pairs.active.length === 1 &&
    !pairs.active[0].lead.some((exponent) => exponent > 0)
  )
    return -1;
  let lowest = i64.MAX_VALUE;
  for (let i = 0; i < pairs.waiting.length; i++) lowest = min(lowest, pairs.waiting[i].degree);
  for (let i = 0; i < engine.generators.length; i++) lowest = min(lowest, engine.generators[i].degree);
  return lowest === i64.MAX_VALUE ? -1 : f64(lowest);
}

/** Starts a matrix with the pairs and generators of one degree. Returns the number of pairs. */
export function selectDegree(degree: f64): i32 {
  const waiting = engine.pairs.waiting;
  const generators = engine.generators;
  const before = waiting.length;
  engine.builder.begin();
  let kept = 0;
  for (let i = 0; i < waiting.length; i++) {
    if (f64(waiting[i].degree) === degree) engine.builder.addPair(waiting[i]);
    else waiting[kept++] = waiting[i];
  }
  waiting.length = kept;
  engine.builder.writePairs();
  kept = 0;
  for (let i = 0; i < generators.length; i++) {
    if (f64(generators[i].degree) === degree) engine.builder.writeGenerator(generators[i]);
    else generators[kept++] = generators[i];
  }
  generators.length = kept;
  return before - waiting.length;
}

/** Starts a matrix whose first columns are the minimal leads. */
export function selectMinimalLeads(): void {
  engine.builder.begin();
  for (let i = 0; i < engine.pairs.active.length; i++)
    engine.builder.columns.idOf(engine.pairs.active[i].lead);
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
  engine.builder.close(engine.pairs.active);
  engine.kept.length = 0;
  while (engine.kept.length < engine.builder.columnOrder.length) engine.kept.push(0);
}

/** Turns the columns of a new row, in place, into ids of basis terms. */
export function keepColumns(columns: usize, length: u32): void {
  const kept = engine.kept;
  for (const end = columns + 4 * length; columns < end; columns += 4) {
    const column = load<u32>(columns);
    if (kept[column] === 0) kept[column] = engine.terms.adopt(engine.builder.columns.keyOf(column)) + 1;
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

export function termCount(): u32 {
  return engine.terms.size;
}

export function basisSize(): i32 {
  return engine.pairs.active.length;
}

export function waitingPairs(): i32 {
  return engine.pairs.waiting.length;
}

export function sparedPairs(): f64 {
  return engine.pairs.spared;
}

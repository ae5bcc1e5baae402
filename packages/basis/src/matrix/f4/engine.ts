import type { Pattern } from "@inv/linalg";
import { copyWords } from "@inv/linalg/internal";
import { checkSize, type ModuleTerm, type Term } from "@inv/monomial";
import type { Multidegree } from "../../coordinates/multidegree.js";
import { KnownElements } from "../../reduction/known-elements.js";
import { leadsOf, type ModularBasis, type ModularElement, type Space } from "../modular-basis.js";
import type { Tape } from "../tape.js";
import type { Kernel, KernelExports } from "./kernel.js";
import { type FieldSize, layOut } from "./layout.js";
import { inParts, inStages } from "./stages.js";

/** An element whose ids lie in the kernel's memory. */
export interface Stored {
  readonly address: number;
  readonly length: number;
  readonly vector: number;
}

/** What a round, a new element and a column cost beside their entries, and how many rows an entry reduces for its own cost. */
const WORK_OF_A_ROUND = 200;
const WORK_OF_AN_ELEMENT = 100;
const WORK_OF_A_COLUMN = 4;
const ROWS_OF_A_UNIT = 256;

/** A matrix of so many sparse pairs is worth its overhead, and still fits the cache. */
const PAIRS_OF_A_PART = 64;

/** What a matrix is to reduce: up to a degree, the pairs of a range of components, and perhaps the generators. */
interface Selection {
  readonly degree: number;
  readonly components?: readonly [first: number, end: number];
  readonly generators?: boolean;
}

/** Faugère's F4. The kernel finds the pairs and builds each matrix, and the tape does its arithmetic. */
export class Engine {
  readonly call: KernelExports;
  private readonly sharedTermAt: number;
  /** The exponents that have been read, by their number in the kernel. The terms of a large module share a few. */
  private readonly factors: Term[] = [];
  private entryCount = 0;
  /** Whether new elements may list zeros, since none of them leaves the engine as it is. */
  private allowsZeros = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly space: Space,
    fieldSize: FieldSize,
    private readonly tape: Tape,
  ) {
    this.call = kernel.call;
    this.sharedTermAt = layOut(kernel.call, space, fieldSize) >>> 2;
    space.multigrading?.weights.forEach((weight, variable) => {
      this.call.setMultiweight(variable, weight);
    });
    space.multigrading?.shifts.forEach((shift, component) => {
      this.call.setMultishift(component, shift);
    });
    space.frame?.forEach((start) => {
      this.share(start);
      this.call.addToFrame();
    });
    kernel.onEntries = (batch, start) => {
      tape.meter.spend(batch.length);
      this.entryCount = Math.max(this.entryCount, start + batch.length);
      copyWords(batch, tape.eliminator.stage(this.entryCount), start);
    };
  }

  /** The lowest degree of a generator that waits, or of a pair in the components before `end`. */
  lowestDegree(end: number = this.space.rank): number {
    return this.call.hasUnit()
      ? Infinity
      : Math.min(this.call.lowestPair(0, end), this.call.lowestGenerator());
  }

  /** Reduces all that waits in the components before `end`, from the lowest degree up. */
  finish(end: number = this.space.rank): void {
    for (let degree = this.lowestDegree(end); degree < Infinity; degree = this.lowestDegree(end)) {
      this.round({ degree, components: [0, end], generators: true });
    }
  }

  /** Reduces a selection in one matrix, and adds what is left to the basis. */
  round(selection: Selection): Stored[] {
    const { call, tape } = this;
    // The greatest lead comes first, so that a smaller one that divides it then displaces it.
    const found = this.reduce(selection);
    const sugar = this.space.bySugar && selection.degree < Infinity ? selection.degree : 0;
    for (const element of found) this.admit(element, sugar);
    checkSize(call.basisSize(), "the basis", tape.meter.control);
    return found;
  }

  /** Adds a monic element to the basis, and makes its pairs. */
  admit({ address, length, vector }: Stored, sugar = 0): void {
    this.tape.meter.spend(WORK_OF_AN_ELEMENT + (this.call.addElement(address, length, vector, sugar) >> 2));
  }

  /** The reduced echelon form of a selection modulo the basis. Each matrix gives its rows by decreasing lead. */
  reduce({ degree, components = [0, 0], generators }: Selection): Stored[] {
    const { call } = this;
    const pairCount = call.takePairs(degree, ...components);
    const withGenerators = generators && call.lowestGenerator() <= degree;
    const partCount = this.space.multigrading && !withGenerators ? Math.ceil(pairCount / PAIRS_OF_A_PART) : 1;
    this.tape.statistics.prolongations += pairCount;
    this.tape.meter.spend(WORK_OF_A_ROUND + this.space.rank + call.basisSize());
    call.dealPairs(partCount);
    const found: Stored[] = [];
    for (let part = 0; part < partCount; part++) {
      call.selectPairs(part);
      if (withGenerators) call.selectGenerators(degree);
      for (const element of this.echelon(degree)) found.push(this.store(element));
    }
    return found;
  }

  private echelon(degree: number): ModularElement[] {
    const { call, tape } = this;
    const pattern = this.closeMatrix();
    if (pattern.rows.length === 0) return [];
    if (tape.meter.control.onProgress) {
      const matrix = {
        rows: (pattern.pivots.length + pattern.rows.length) / 2,
        columns: pattern.columnOrder.length,
      };
      const shown = degree < Infinity ? degree : undefined;
      tape.meter.report({
        phase: "matrix",
        degree: shown,
        size: call.basisSize(),
        pending: call.waitingPairs(),
        matrix,
      });
    }
    tape.meter.spend(WORK_OF_A_COLUMN * pattern.columnOrder.length);
    const rows = tape.echelon(pattern, this.allowsZeros);
    tape.meter.spend(Math.floor((call.matrixWeight() * rows.length) / ROWS_OF_A_UNIT));
    return rows;
  }

  leadOf({ address }: Stored): ModuleTerm {
    return this.termAt(this.kernel.words[address >>> 2]);
  }

  /** Copies elements out of the kernel, with just the terms that they have. Components are counted from the given one. */
  export(elements: readonly Stored[], firstComponent = 0): ModularBasis {
    const positions = new Int32Array(this.call.termCount()).fill(-1);
    const terms: ModuleTerm[] = [];
    // One allocation for all.
    const all = new Int32Array(elements.reduce((sum, { length }) => sum + length, 0));
    let end = 0;
    const copy = ({ address, length, vector }: Stored): ModularElement => {
      for (let k = 0; k < length; k++) {
        const id = this.kernel.words[(address >>> 2) + k];
        if (positions[id] < 0) positions[id] = terms.push(this.termAt(id, firstComponent)) - 1;
        all[end++] = positions[id];
      }
      return { ids: all.subarray(end - length, end), vector };
    };
    return { terms, elements: elements.map(copy) };
  }

  /** The reduced Gröbner basis. */
  groebner(generators: ModularBasis): ModularBasis {
    const { call, tape } = this;
    this.allowsZeros = true;
    this.import(generators, call.addGenerator);
    this.finish();
    tape.statistics.criteriaHits += call.sparedPairs();
    call.selectMinimalLeads();
    const count = call.basisSize();
    const pattern = this.closeMatrix();
    const upwards = Array.from(pattern.columnOrder.filter((column) => column < count)).reverse();
    const { terms, elements } = this.reduceTails(pattern, count);
    return { terms, elements: upwards.map((column) => elements[column]) };
  }

  /** The elements `m - NF(m)` for distinct terms of the leading module of a Gröbner basis. */
  normalForms(basis: ModularBasis, leads: readonly ModuleTerm[]): ModularBasis {
    this.import(basis, this.call.addReducer);
    return this.reduceTails(this.matrixOf(leads, []), leads.length);
  }

  /** Goes up by degree, and starts each element from a variable times one that it has already found. */
  completion(groebner: ModularBasis, leads: readonly ModuleTerm[], degreeOf: Multidegree): ModularBasis {
    const { call, tape } = this;
    const found = new KnownElements<Stored>();
    const reducers = this.import(groebner, call.addReducer);
    for (const [i, lead] of leadsOf(groebner).entries()) found.set(lead, reducers[i]);
    for (const stage of inStages(leads.filter((lead) => !found.get(lead)))) {
      const steps = stage.map((lead) => ({ lead, start: found.justBelow(lead, ({ length }) => length) }));
      for (const part of inParts(steps, degreeOf)) {
        // The pivots that we choose belong to the first columns.
        const ordered = part.sort((a, b) => Number(!a.start) - Number(!b.start)).map(({ lead }) => lead);
        const pattern = this.matrixOf(
          ordered,
          part.flatMap(({ start }) => start ?? []),
        );
        for (const [i, element] of tape.reduceTails(pattern, part.length).entries())
          found.set(ordered[i], this.store(element));
      }
      tape.meter.report({ phase: "completing", size: found.size, pending: leads.length - found.size });
    }
    return this.export(leads.map((lead) => found.get(lead) as Stored));
  }

  /** Copies elements into the kernel, as generators or as reducers. */
  import({ terms, elements }: ModularBasis, add: KernelExports["addReducer"]): Stored[] {
    const idOf = terms.map((term) => {
      this.share(term);
      return this.call.internTerm();
    });
    return elements.map(({ ids, vector }) => {
      const address = this.call.allocate(ids.length);
      const { words } = this.kernel;
      for (let k = 0; k < ids.length; k++) words[(address >>> 2) + k] = idOf[ids[k]];
      add(address, ids.length, vector);
      return { address, length: ids.length, vector };
    });
  }

  /** The matrix whose first columns are the leads. The first of them take multiples of `starts` as pivots. */
  private matrixOf(leads: readonly ModuleTerm[], starts: readonly Stored[]): Pattern {
    this.call.beginMatrix();
    for (const lead of leads) {
      this.share(lead);
      this.call.selectTerm();
    }
    for (const { address, length, vector } of starts) this.call.selectPivot(address, length, vector);
    return this.closeMatrix();
  }

  private closeMatrix(): Pattern {
    const { call, kernel } = this;
    call.closeMatrix();
    const [pivots, rows, columnOrder] = [0, 1, 2].map((list) =>
      kernel.slice(call.listAddress(list), call.listLength(list)),
    );
    const entries = this.tape.eliminator.stage(this.entryCount).subarray(0, this.entryCount);
    this.entryCount = 0;
    return { entries, pivots, rows, columnOrder };
  }

  /** The last matrix. Its first columns are the wanted leads, and its first pivots are theirs. */
  private reduceTails(pattern: Pattern, count: number): ModularBasis {
    const { call, kernel } = this;
    const elements = this.tape.reduceTails(pattern, count);
    const room = call.allocate(pattern.columnOrder.length);
    call.forgetTerms();
    for (const { ids } of elements) ids.set(kernel.slice(this.keep(ids, room), ids.length));
    return { terms: this.allTerms(), elements };
  }

  private store({ ids, vector }: ModularElement): Stored {
    return { address: this.keep(ids, this.call.allocate(ids.length)), length: ids.length, vector };
  }

  /** Copies columns to an address, as ids of terms that outlive the matrix. Returns the address. */
  private keep(columns: Int32Array, address: number): number {
    this.kernel.words.set(columns, address >>> 2);
    this.call.keepColumns(address, columns.length);
    return address;
  }

  private share({ term, component }: ModuleTerm): void {
    const { words } = this.kernel;
    const at = this.sharedTermAt;
    for (let i = 0; i < term.length; i++) words[at + i] = term[i];
    words[at + term.length] = component;
  }

  private allTerms(): ModuleTerm[] {
    return Array.from({ length: this.call.termCount() }, (_, id) => this.termAt(id));
  }

  private termAt(id: number, firstComponent = 0): ModuleTerm {
    const { call, kernel, factors, sharedTermAt } = this;
    const { variableCount, rank } = this.space;
    call.readTerm(id);
    const component = kernel.words[sharedTermAt + variableCount] - firstComponent;
    const factor = rank > 1 ? call.factorOfTerm() : -1;
    if (rank > 1 && factor < factors.length) return { term: factors[factor], component };
    const { words } = kernel;
    const term = new Array<number>(variableCount);
    for (let i = 0; i < variableCount; i++) term[i] = words[sharedTermAt + i];
    if (rank > 1) factors.push(term);
    return { term, component };
  }
}

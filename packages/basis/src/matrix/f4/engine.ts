import type { Pattern } from "@inv/linalg";
import { checkSize, type ModuleTerm } from "@inv/monomial";
import type { ModularBasis, Space } from "../modular-basis.js";
import type { Tape } from "../tape.js";
import type { Kernel, KernelExports } from "./kernel.js";
import { type FieldSize, layOut } from "./layout.js";

/** Faugère's F4. The kernel finds the pairs and builds each matrix, and the tape does its arithmetic. */
export class Engine {
  private readonly call: KernelExports;
  private readonly sharedTermAt: number;
  private entryCount = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly space: Space,
    fieldSize: FieldSize,
    private readonly tape: Tape,
  ) {
    this.call = kernel.call;
    this.sharedTermAt = layOut(kernel.call, space, fieldSize) >>> 2;
    kernel.onEntries = (batch) => {
      tape.spend(batch.length);
      tape.eliminator.stage(this.entryCount + batch.length).set(batch, this.entryCount);
      this.entryCount += batch.length;
    };
  }

  /** The reduced Gröbner basis. Each round reduces all the pairs and generators of the lowest degree. */
  groebner(generators: ModularBasis): ModularBasis {
    const { call, tape } = this;
    this.import(generators, call.addGenerator);
    for (let degree = call.lowestDegree(); degree >= 0; degree = call.lowestDegree()) {
      tape.statistics.prolongations += call.selectDegree(degree);
      const pattern = this.closeMatrix();
      const matrix = {
        rows: (pattern.pivots.length + pattern.rows.length) / 2,
        columns: pattern.columnOrder.length,
      };
      tape.report({ phase: "matrix", degree, size: call.basisSize(), pending: call.waitingPairs(), matrix });
      // The greatest lead comes first, so that a smaller one that divides it then displaces it.
      for (const { ids, vector } of tape.echelon(pattern)) {
        call.addElement(this.keep(ids, call.allocate(ids.length)), ids.length, vector);
        tape.spend(call.basisSize() >> 2);
      }
      checkSize(call.basisSize(), "the basis", tape.control);
    }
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
    for (const lead of leads) {
      this.share(lead);
      this.call.selectTerm();
    }
    return this.reduceTails(this.closeMatrix(), leads.length);
  }

  private import({ terms, elements }: ModularBasis, add: KernelExports["addElement"]): void {
    const idOf = terms.map((term) => {
      this.share(term);
      return this.call.internTerm();
    });
    for (const { ids, vector } of elements) {
      const address = this.call.allocate(ids.length);
      const own = this.kernel.slice(address, ids.length);
      for (let k = 0; k < ids.length; k++) own[k] = idOf[ids[k]];
      add(address, ids.length, vector);
    }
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
    return { terms: Array.from({ length: call.termCount() }, (_, id) => this.termAt(id)), elements };
  }

  /** Copies columns to an address, as ids of terms that outlive the matrix. Returns the address. */
  private keep(columns: Int32Array, address: number): number {
    this.kernel.words.set(columns, address >>> 2);
    this.call.keepColumns(address, columns.length);
    return address;
  }

  private share({ term, component }: ModuleTerm): void {
    const { words } = this.kernel;
    for (let i = 0; i < term.length; i++) words[this.sharedTermAt + i] = term[i];
    words[this.sharedTermAt + term.length] = component;
  }

  private termAt(id: number): ModuleTerm {
    this.call.readTerm(id);
    const { words } = this.kernel;
    const term = new Array<number>(this.space.variableCount);
    for (let i = 0; i < term.length; i++) term[i] = words[this.sharedTermAt + i];
    return { term, component: words[this.sharedTermAt + term.length] };
  }
}

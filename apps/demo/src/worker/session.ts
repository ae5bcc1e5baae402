import {
  type BasisOptions,
  type GroebnerBasis,
  groebnerBasis,
  type InvolutiveBasis,
  involutiveBasis,
} from "@inv/basis";
import { type InvolutiveDivision, janet, janetLike, pommaret, thomas } from "@inv/division";
import { readSystem, type System } from "@inv/formats";
import { InputError, type Progress } from "@inv/monomial";
import { type CompletedSystem, completeSystem, operatorBasis, type PdeSystem } from "@inv/pde";
import type { Division, Problem } from "../state/workspace.js";

const DIVISIONS: Readonly<Record<Division, InvolutiveDivision>> = {
  janet,
  "janet-like": janetLike,
  pommaret,
  thomas,
};

/** Lower than the libraries' limit, since a tab that runs out of memory takes the page with it. */
const MAX_SIZE = 200_000;

/** One problem, and what has been computed of it, so that turning a page computes nothing twice. */
export class Session {
  readonly division: InvolutiveDivision;
  readonly options: BasisOptions;
  private readonly known = new Map<string, { input: string; value: unknown }>();

  constructor(
    readonly problem: Problem,
    onProgress?: (progress: Progress) => void,
    private readonly parent?: Session,
  ) {
    this.division = DIVISIONS[problem.division];
    // Without `certify`, the libraries prove what is small.
    this.options = { onProgress, maxSize: MAX_SIZE, certify: problem.certify || undefined };
  }

  /** Keeps the last value under each name, for as long as its input stays the same. */
  remember<T>(name: string, input: unknown, compute: () => T): T {
    const key = JSON.stringify(input);
    if (this.known.get(name)?.input !== key) this.known.set(name, { input: key, value: compute() });
    return this.known.get(name)?.value as T;
  }

  /** The same problem under another division. It shares the system and the Gröbner basis. */
  under(division: Division = this.problem.division): Session {
    if (division === this.problem.division) return this;
    return this.remember(
      division,
      null,
      () => new Session({ ...this.problem, division }, this.options.onProgress, this),
    );
  }

  /** Read when it is first needed, since the text may hold no linear system. */
  get system(): System {
    return this.parent?.system ?? this.remember("system", null, () => readSystem(this.problem.text));
  }

  get pde(): PdeSystem {
    if (this.system.pde) return this.system.pde;
    throw new InputError("this view is for differential equations", {
      hint: "add a line such as unknowns: u",
    });
  }

  groebner(): GroebnerBasis<unknown> {
    if (this.parent) return this.parent.groebner();
    const { module, generators, pde } = this.system;
    return this.remember("groebner", null, () =>
      pde
        ? (operatorBasis(pde, this.options) as GroebnerBasis<unknown>)
        : groebnerBasis(module, generators, this.options),
    );
  }

  basis(): InvolutiveBasis<unknown> {
    const { module, generators, pde } = this.system;
    if (pde) return this.completedSystem().basis as InvolutiveBasis<unknown>;
    return this.remember("basis", null, () =>
      involutiveBasis(module, generators, { ...this.options, division: this.division }),
    );
  }

  completedSystem(): CompletedSystem {
    return this.remember("completed", null, () =>
      completeSystem(this.pde, { ...this.options, division: this.division }),
    );
  }
}

// For our own packages. Nothing here falls under the promise that exports keep working.

export { asGroebnerBasis } from "./api/basis.js";
export { Meter } from "./api/meter.js";
export { type Costs, meteredModule } from "./api/metered.js";
export { checkBasisOptions } from "./api/options.js";
export { hasMatrixAlgorithm, isOnEngine, planOf, seedOf } from "./api/plan.js";
export { provedIfSmall } from "./api/small-proofs.js";
export { takingTurns, unlessOvertaken } from "./api/turns.js";
export { areBinomials, gradedDegree, isHomogeneous, lastVariableMatters } from "./coordinates/grading.js";
export { dehomogenise, homogenise } from "./coordinates/homogenise.js";
export { multidegree } from "./coordinates/multidegree.js";
export { homogenisingDegrees, nearestWeights } from "./coordinates/weights.js";
export * from "./exact/index.js";
export { suitsMatrices } from "./matrix/algorithm.js";
export type { FiniteAlgebra, LinearForm, Parametrisation } from "./matrix/fglm/finite-algebra.js";
export { bordered, finiteEscalier, matrixPoints, type Points } from "./matrix/fglm/points.js";
export { type LinearMaps, type Row, residueMaps } from "./matrix/fglm/residue-maps.js";
export { Traces } from "./matrix/fglm/traces.js";
export type { EngineRun } from "./matrix/job.js";
export { decideModuloPrimes, imageModulo, primeImages } from "./matrix/lifting/images.js";
export { leadsOf, spaceOf, tabulate } from "./matrix/modular-basis.js";
export { minimalGeneratorPositions, redundantPositions } from "./matrix/redundancy.js";
export { groebnerRoute } from "./matrix/route.js";
export { engineRun, runAfter, runJob, unlessOverflow } from "./matrix/run-job.js";
export { type Foresight, iteratedSyzygies, type SyzygyLevel } from "./matrix/tagged/syzygies.js";

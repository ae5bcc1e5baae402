import fc from "fast-check";
import { pdeSystem } from "../src/index.js";

/** A system whose variables and unknowns are single letters. */
export function system(variables, unknowns, equations, more = {}) {
  return pdeSystem({ variables: [...variables], unknowns: [...unknowns], ...more }, equations);
}

export const janetExample = (more = {}) => system("xyz", "u", ["u_zz + y*u_xx = 0", "u_yy = 0"], more);
export const gradient = () => system("xyz", "u", ["u_x", "u_y", "u_z"]);
export const flatKilling = () =>
  system("xyz", "uvw", ["u_x", "v_y", "w_z", "u_y + v_x", "u_z + w_x", "v_z + w_y"]);

export function sphereKilling() {
  const stretch = "2*(x*u + y*v)/(1 + x^2 + y^2)";
  return system("xy", "uv", [`u_x = ${stretch}`, `v_y = ${stretch}`, "u_y + v_x"]);
}

export function appell(a = "1/2", more = {}) {
  const equation = (x, y, b) =>
    `${x}*(1 - ${x})*u_${x}${x} + ${y}*(1 - ${x})*u_xy + (1/7 - (${a} + ${b} + 1)*${x})*u_${x} - ${b}*${y}*u_${y} = ${a}*${b}*u`;
  return system("xy", "u", [equation("x", "y", "1/3"), equation("y", "x", "1/5")], more);
}

const summand = fc
  .tuple(
    fc.constantFrom("1", "1", "-1", "2", "x", "y", "1/x", "(x + y)"),
    fc.constantFrom("u", "u_x", "u_y", "v", "v_x", "v_y", "u_xy"),
  )
  .map(([coefficient, derivative]) => `${coefficient}*${derivative}`);

/** Small systems for u and v in x and y, as text. */
export const randomEquations = fc.array(
  fc.array(summand, { minLength: 1, maxLength: 2 }).map((summands) => summands.join(" + ")),
  { minLength: 1, maxLength: 3 },
);

/** Applies a row of operators to functions, with the field's derivatives alone. */
export function applyRow(field, row, functions) {
  return row.terms.reduce((sum, { term, component }, i) => {
    const variables = term.flatMap((count, variable) => new Array(count).fill(variable));
    const derivative = variables.reduce((f, variable) => field.derivative(f, variable), functions[component]);
    return field.add(sum, field.multiply(row.coefficients[i], derivative));
  }, field.zero);
}

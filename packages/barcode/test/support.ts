import fc from "fast-check";

/** Reads terms such as "x^2*y, 1" in the named variables, greatest first. */
export function read(variables, text) {
  const names = variables.split(" ");
  return text.split(", ").map((product) => {
    const term = names.map(() => 0);
    for (const factor of product === "1" ? [] : product.split("*")) {
      const [name, exponent = 1] = factor.split("^");
      term[names.indexOf(name)] += Number(exponent);
    }
    return term;
  });
}

/** Sets of terms with their number of variables. Empty sets, repeats and zero variables all occur. */
export function termSets(maxVariables, maxExponent, maxTerms) {
  return fc.integer({ min: 0, max: maxVariables }).chain((n) =>
    fc.record({
      n: fc.constant(n),
      terms: fc.array(fc.array(fc.nat(maxExponent), { minLength: n, maxLength: n }), { maxLength: maxTerms }),
    }),
  );
}

/** Janet-like powers, straight from the definition. */
export function gaps(terms, u) {
  return u.map((_, i) => {
    const rivals = terms.filter((v) => v[i] > u[i] && v.slice(0, i).every((e, j) => e === u[j]));
    return Math.min(...rivals.map((v) => v[i] - u[i]));
  });
}

/** Janet's separation, straight from the definition. */
export function janetPowers(terms, u) {
  return gaps(terms, u).map((gap) => (gap === Infinity ? Infinity : 1));
}

/** Every term with exponents up to `top`, in increasing lex order. */
export function box(top) {
  return top.reduce(
    (terms, most) => terms.flatMap((term) => Array.from({ length: most + 1 }, (_, e) => [...term, e])),
    [[]],
  );
}

import type { InvolutiveDivision } from "@inv/division";
import { lex, type Separation, type Term, termDegree } from "@inv/monomial";

/**
 * The division that the antigraded lexicographic order generates (Gerdt and Blinkov, 2011). In that order the
 * lower degree is the greater, and lex breaks ties. Each greater term that does not divide a term makes one
 * variable non-multiplicative for it: the first of which it has more.
 */
export const alex: InvolutiveDivision = {
  name: "alex",
  separate(terms: readonly Term[]): Separation[] {
    const greatestFirst = terms
      .map((term, position) => ({ term, position, degree: termDegree(term) }))
      .sort((a, b) => a.degree - b.degree || lex.compare(b.term, a.term));
    const separations = terms.map((term) => term.map(() => Infinity));
    greatestFirst.forEach(({ term, position }, rank) => {
      for (let earlier = 0; earlier < rank; earlier++) {
        const greater = greatestFirst[earlier].term;
        let variable = 0;
        while (variable < term.length && greater[variable] <= term[variable]) variable++;
        if (variable < term.length) separations[position][variable] = 1;
      }
    });
    return separations;
  },
};

export default alex;

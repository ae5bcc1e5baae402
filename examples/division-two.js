// "Division II" of Gerdt and Blinkov: a variable is multiplicative where a term has its greatest exponent.
export default {
  name: "two",
  separate(terms) {
    return terms.map((term) => {
      const greatest = Math.max(...term);
      return term.map((exponent) => (exponent === greatest ? Infinity : 1));
    });
  },
};

import { InputError } from "@inv/monomial";
import type { Source } from "@inv/polynomial";
import type { Dialect } from "../script/dialect.js";
import { macaulay2 } from "../script/dialects/macaulay2.js";
import { magma } from "../script/dialects/magma.js";
import { maple } from "../script/dialects/maple.js";
import { mathematica } from "../script/dialects/mathematica.js";
import { oscar } from "../script/dialects/oscar.js";
import { sage } from "../script/dialects/sage.js";
import { singular } from "../script/dialects/singular.js";
import { sympy } from "../script/dialects/sympy.js";
import { readScript } from "../script/read.js";
import type { Declaration, Reading } from "./declaration.js";
import { readInv } from "./inv.js";
import { readMsolve, readMsolveBasis } from "./msolve.js";
import { readJsonResult, readTextResult } from "./result.js";

const OUR_HEADER = /^[ \t]*(?:vars|variables|unknowns|derivations)[ \t]*:(?!=)/im;
/** Bare variables, and then a bare number. As generators they would be pointless. */
const MSOLVE_HEADER = /^[A-Za-z][\w, ]*\r?\n *\d+ *\r?\n\s*\S/;

/** The language of a script, by what only it writes. None of this can stand in a system file. */
function dialectOf({ name = "", text }: Source): Dialect | undefined {
  if (/\.sing$/i.test(name)) return singular();
  if (/\.m2$/i.test(name)) return macaulay2();
  const code = text.replace(/#.*/g, "");
  if (/^(?:[^\r\n]{0,200}[;/>}])?[ \t]*ring[ \t]+\w+\s*[=;]/m.test(code)) return singular();
  if (/\bGroebnerBasis\s*\[/.test(code)) return mathematica();
  if (/:=\s*Polynomial(?:Ring|Algebra)\s*\(/.test(code)) return magma();
  if (
    /\bpolynomial_ring\(|\busing Oscar\b|^(?:julia> )?\w+, *[\w(][\w, ()]{0,200}= *(?:PolynomialRing\(|\w+\[[":])/m.test(
      code,
    )
  )
    return oscar();
  if (/\w\.<[\w, ]+> *=|\bPolynomialRing\(|= *(?:QQ|GF\(\d+\))\[['"]/.test(code)) return sage();
  if (
    /^(?:i\d+ :)?[ \t]*(?:\w+ *:?= *)?(?:(?:make(?:WA|WeylAlgebra)|toField) *)?\(?(?:QQ(?!\()|ZZ|RR|CC|GF|frac)\b(?:[^\n[]{0,200}[[/]|[ (\d);]{0,30}[\r\n]\s*\w+ *= *\w+ *\[)/m.test(
      code,
    )
  )
    return macaulay2();
  if (/\b(?:from|import) sympy\b|\b(?:symbols|groebner)\(/.test(code)) return sympy();
  return /\bwith\(\s*(?:Groebner|PolynomialIdeals|Involutive)\b|(?:Basis\]?|\bgbasis)\(/.test(code)
    ? maple()
    : undefined;
}

/** The reader of a basis that msolve or we have printed. */
function resultReader(text: string): typeof readInv | undefined {
  if (
    /^#(?:field characteristic:|[A-Za-z ]{1,40} for input in characteristic)/m.test(text) &&
    /\]:\s*$/.test(text.slice(-999))
  )
    return readMsolveBasis;
  if (/^\s*\{\s*"/.test(text)) return readJsonResult;
  return /^\s*[^#\r\n]{1,80} basis: \d+ (?:element|equation)s? *[\r\n]/.test(text)
    ? readTextResult
    : undefined;
}

/** Whether a text without a name is read in our own format, whose header can be edited. */
export function isSystemFile(text: string): boolean {
  if (OUR_HEADER.test(text)) return true;
  return !resultReader(text) && !dialectOf({ text }) && !MSOLVE_HEADER.test(text.trimStart());
}

/** Tells the format of a text, by its name or its content, and reads what it declares. */
export function readDeclaration(source: Source, reading: Reading): Declaration {
  const { name = "", text } = source;
  const isOurs = OUR_HEADER.test(text);
  const readResult = isOurs ? undefined : resultReader(text);
  const dialect = isOurs || readResult || /\.ms$/i.test(name) ? undefined : dialectOf(source);
  if (dialect) return readScript(source, dialect, reading);
  if (reading.ideal !== undefined) {
    throw new InputError(
      `the option \`ideal\` has nothing to choose from: ${name || "the input"} is one system, and no script`,
      {
        hint: "leave out the option `ideal`",
      },
    );
  }
  if (isOurs) return readInv(source, reading);
  if (readResult) return readResult(source, reading);
  if (/\.ms$/i.test(name)) return readMsolve(source, reading);
  if (!MSOLVE_HEADER.test(text.trimStart())) return readInv(source, reading);
  if (/\.inv$/i.test(name)) {
    reading.onNote("the first two lines were read as generators; the name of an msolve file ends in .ms");
    return readInv(source, reading);
  }
  reading.onNote("the first two lines were read as msolve's: the variables and the characteristic");
  return readMsolve(source, reading);
}

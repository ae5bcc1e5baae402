import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { showsHelp } from "../state/store.js";
import { Panel } from "../ui/panel.js";
import { Legend } from "./legend.js";

type Rows = readonly (readonly [sample: string, meaning: string])[];

const GENERATORS: Rows = [
  ["x^2*y - 1/2, 3xy²", "One polynomial a line, or between commas. Numbers are exact: 0.1 is 1/10."],
  ["(x - y)^3 = 2z", "An equation a = b stands for a − b."],
  ["[x, y^2, 0]", "A row of a module."],
  ["r := x^2 + y^2", "A name that later lines may use."],
  ["# words", "A comment."],
];

const HEADER: Rows = [
  [
    "vars: x, y, z",
    "The variables, greatest first. x1 < x2 < x3 and x1..x9 work too. By default, the names that occur.",
  ],
  ["field: GF(7)", "QQ by default. QQ(a, b) has parameters."],
  ["minpoly: a^2 + 1", "Makes a parameter algebraic."],
  ["order: lex", "degrevlex by default; also deglex, elim(2), weights(2, 1), blocks(…) and matrix(…)."],
  ["position: pot", "For modules: position over term. The default is top."],
];

const EQUATIONS: Rows = [
  ["unknowns: u, v", "The unknown functions of the variables."],
  [
    "u_xx + y*v_y = 0",
    "Derivatives are written u_xy, u'' or diff(u, x). Coefficients may hold exp, log, sqrt, sin, …",
  ],
  ["rhs: f, g", "Right-hand sides that are not given, for compatibility conditions."],
  ["u_t + u*u_x = 0", "A non-linear equation has its symmetries only."],
  ["ds^2 = dx^2/y + dy^2", "A metric has its Killing vectors and tensors."],
];

const KEYS: Rows = [
  ["Ctrl+Space", "Offers keys, values and names in the editor."],
  ["Ctrl+Z, Ctrl+Y", "Undo and redo, also of clicks and controls. Back returns from an example."],
  ["Escape", "Cancels a computation."],
  ["Ctrl+wheel", "Zooms a picture."],
  [
    "← → ↑ ↓, Page Up, Page Down",
    "Move in a staircase. Enter adds or removes the term. With Shift, the arrows turn it.",
  ],
];

function Samples({ title, rows }: { title: string; rows: Rows }): JSX.Element {
  return (
    <>
      <h3>{title}</h3>
      <dl class="facts samples">
        {rows.map(([sample, meaning]) => [
          <dt key={sample}>
            <code>{sample}</code>
          </dt>,
          <dd key={meaning}>{meaning}</dd>,
        ])}
      </dl>
    </>
  );
}

/** It takes the place of the results, so that the editor stays in sight. */
export function Help(): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => button.current?.focus(), []);
  const close = (): void => {
    showsHelp.value = false;
    document.getElementById("help")?.focus();
  };
  return (
    <div id="view">
      <Panel
        title="Help"
        lead={
          <>
            Type a system, or open or drop a file. Scripts of Singular, Macaulay2, Maple, Mathematica, Sage,
            Magma, SymPy and Oscar are read too. All is computed in this browser.
          </>
        }
        actions={
          <button type="button" ref={button} onClick={close}>
            Back to the results
          </button>
        }
      >
        <Samples title="Generators" rows={GENERATORS} />
        <Samples title="The header, in which every line is optional" rows={HEADER} />
        <Samples title="Differential equations" rows={EQUATIONS} />
        <h3>The staircase</h3>
        <Legend />
        <Samples title="Keys" rows={KEYS} />
      </Panel>
    </div>
  );
}

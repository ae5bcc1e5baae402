/** A column of a table. A bare title stands for a column that is aligned on the left. */
export type Column = string | { readonly title: string; readonly align: "left" | "right" };

/** One entry of a table. A function is called only as its row is written, and may stand in the last column alone. */
export type Cell = string | number | bigint | (() => string);

function titleOf(column: Column): string {
  return typeof column === "string" ? column : column.title;
}

function isRightAligned(column: Column): boolean {
  return typeof column !== "string" && column.align === "right";
}

function textOf(cell: Cell): string {
  return typeof cell === "function" ? cell() : `${cell}`;
}

/** A column of numbers. */
export function rightAligned(title: string): Column {
  return { title, align: "right" };
}

/** Aligned lines, under a line of titles unless all titles are empty. Put long entries in the last column. */
export function* table(columns: readonly Column[], rows: readonly (readonly Cell[])[]): Generator<string> {
  const titles = columns.map(titleOf);
  const widths = titles.map((title, i) =>
    rows.reduce(
      (width, row) => Math.max(width, typeof row[i] === "function" ? 0 : `${row[i]}`.length),
      title.length,
    ),
  );
  const pad = (cell: Cell, i: number): string => {
    if (isRightAligned(columns[i])) return textOf(cell).padStart(widths[i]);
    return i === columns.length - 1 ? textOf(cell) : textOf(cell).padEnd(widths[i]);
  };
  if (titles.some(Boolean)) yield titles.map(pad).join("  ").trimEnd();
  for (const row of rows) yield row.map(pad).join("  ").trimEnd();
}

/** The same table as comma-separated values. */
export function* csvTable(columns: readonly Column[], rows: Iterable<readonly Cell[]>): Generator<string> {
  const quote = (cell: Cell): string => {
    const text = textOf(cell);
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  yield columns.map(titleOf).map(quote).join(",");
  for (const row of rows) yield row.map(quote).join(",");
}

/** The same table as a displayed LaTeX `array`. The cells are LaTeX for math mode; the titles are plain text. */
export function* latexTable(columns: readonly Column[], rows: Iterable<readonly Cell[]>): Generator<string> {
  yield `\\[\\begin{array}{${columns.map((column) => (isRightAligned(column) ? "r" : "l")).join("")}}`;
  const titles = columns.map(titleOf);
  if (titles.some(Boolean))
    yield `${titles.map((title) => `\\mbox{${latexText(title)}}`).join(" & ")} \\\\ \\hline`;
  // The braces keep a row that starts with [ or * from being an argument of the line break before it.
  for (const row of rows) yield `${row.map(textOf).join(" & ").replace(/^[[*]/, "{}$&")} \\\\`;
  yield "\\end{array}\\]";
}

/** Text that stays text in LaTeX's text mode. */
export function latexText(text: string): string {
  return text.replace(/[#$%&_{}]|[\\^~<>|]|-(?=-)/g, (character) => {
    // The two hyphens of a flag would become a dash.
    if (character === "-") return "-{}";
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    if (character === "\\") return "$\\backslash$";
    return "^~".includes(character) ? `\\${character}{}` : `$${character}$`;
  });
}

/** A formula as a paragraph, which breaks across lines and pages as a display does not. */
export function formula(math: string, margin = ""): string {
  // A line may end at the first fill, and the second then keeps the margin on the right.
  const right = margin && `\\hfill\\penalty50\\null\\nobreak\\hfill\\mbox{\\quad$${margin}\\,$}`;
  return `{\\raggedright\\noindent\\hangindent=3em $${math}$${right}\\par}`;
}

import { deflateSync } from "node:zlib";
import { describeModule } from "@inv/report";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../src/state/link.js";
import { newWorkspace } from "../src/state/workspace.js";
import { withSettings } from "../src/worker/rewrite.js";
import { Session } from "../src/worker/session.js";
import OVERRIDING from "./links-v1.json" with { type: "json" };

// People keep links like this one. It must open as long as the project lives.
const VERSION_1 =
  "#v1.eJw1j1FKA0EQRK8y1JdCC8YfoSFnkHwbkTHbiW1me5aZnk0W8VC5SM4kY_CziuLx6hsuZwdjjqVyuF4oLFtrdrR8ssqhba29" +
  "L0tYh0cQBp21ajYwvqKJPyQ9Cgh7lTSAsdncxXsQchmkgJHkDOpojR9JKvgVCwjXC94IOymu-wXspQlhVjmBUXNqrtkqCNXjQXrn" +
  "Mt2yTOAnwi6PUzYxB68Io5qOMf2DYjrkov45gjFGL9odpqx9jRX9HZljat0HLazDqqOlqNSXm_fzzy8ek1uj";

const linkOf = (data) => `#v1.${deflateSync(JSON.stringify(data)).toString("base64url")}`;

test("a version 1 link opens whole", async () => {
  expect(await readLink(VERSION_1)).toMatchObject({
    text: "vars: α, y\nunknowns: u\nu_yy = 0",
    division: "janet-like",
    field: "QQ(a)",
    order: "lex",
    variables: ["y", "α"],
    certify: true,
    view: "solutions",
    stage: "steps",
    step: 2,
    component: 1,
    minimal: true,
    algorithm: "matrix",
    point: "1, 0",
    values: "u = 1",
    seriesOrder: 7,
  });
});

// These links, and what they meant, were written by the first release. They must never be made anew.
test.each(OVERRIDING)(
  "a version 1 link keeps its meaning once its text says it all: $name",
  async ({ link, meaning, basis }) => {
    const opened = await readLink(link);
    const text = withSettings(new Session(opened), opened);
    const { division, module, elements } = new Session({
      text,
      division: opened.division,
      certify: false,
    }).basis();
    expect(`${division.name}; ${describeModule(module)}`).toBe(meaning);
    expect(elements.map((f) => module.format(f)).join("; ")).toBe(basis);
  },
);

test("a link needs only its text, and fields that this page does not know are dropped", async () => {
  expect(await readLink(linkOf({ text: "x", plugin: "two.js" }))).toEqual({
    text: "x",
    division: "janet",
    field: "",
    order: "",
    variables: [],
    certify: false,
    view: "staircase",
    stage: "complete",
    step: 0,
    component: 0,
    minimal: false,
    algorithm: "gerdt",
    point: "",
    values: "",
    seriesOrder: 4,
    beside: "",
    elements: "",
    roots: "all",
    digits: 15,
    operation: "eliminate",
    eliminated: null,
    by: "",
    degree: 3,
    column: "",
    determining: false,
    conformal: false,
    tensor: 1,
  });
});

test("any text survives a link", () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
      const link = await writeLink(newWorkspace({ text }));
      expect(link).toMatch(/^#v1\.[\w-]+$/);
      expect((await readLink(link)).text).toBe(text);
    }),
  ));

test("a link that is cut short or has a wrong character never opens another system", async () => {
  const whole = await readLink(VERSION_1);
  for (let i = 4; i < VERSION_1.length; i++) {
    await expect(readLink(VERSION_1.slice(0, i))).rejects.toThrow("damaged");
    const changed = VERSION_1.slice(0, i) + (VERSION_1[i] === "A" ? "B" : "A") + VERSION_1.slice(i + 1);
    // A few bits are padding, and may change without harm.
    const outcome = await readLink(changed).catch((error) => error.name);
    expect([whole, "InputError"]).toContainEqual(outcome);
  }
});

test.each([
  ["#top", "names no version"],
  ["#v2.abc", "is of version 2"],
  ["#v1.%%%", "cannot be unpacked"],
  [linkOf(null), "no valid workspace"],
  [linkOf({ text: 1 }), "no valid text"],
  [linkOf({ text: "x", division: "constructor" }), "no valid division"],
  [linkOf({ text: "x", step: -1 }), "no valid step"],
  [linkOf({ text: "x".repeat(2_000_000) }), "more than a megabyte"],
])("refusal %#", (link, message) => expect(readLink(link)).rejects.toThrow(message));

test("no link is written that could not be read", () =>
  expect(writeLink(newWorkspace({ text: "x".repeat(2_000_000) }))).rejects.toThrow("too long for a link"));

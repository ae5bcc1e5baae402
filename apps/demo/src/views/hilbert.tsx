import type { Palette, Scene } from "@inv/report/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useQuery } from "../engine/use-query.js";
import { columnChart } from "../picture/chart.js";
import { Choice } from "../ui/controls.js";
import { Exports, reportWriters, sceneWriters } from "../ui/export.js";
import { Await, Panel } from "../ui/panel.js";
import { ScenePicture } from "../ui/picture.js";
import type { Outline } from "../worker/outline.js";
import { Caveats } from "./caveats.js";
import { Facts } from "./facts.js";

const RANGES = [12, 20, 40, 100].map((degree): [number, string] => [degree, `to ${degree}`]);

export function HilbertView({ outline }: { outline: Outline }): JSX.Element {
  const [upTo, setUpTo] = useState(RANGES[0][0]);
  const [kind, setKind] = useState<"graded" | "affine">("graded");
  const [counted, axis] = outline.unknowns
    ? ["parametric derivatives", "order"]
    : ["terms that no leading term divides", "degree"];
  return (
    <>
      <Caveats of="groebner" />
      <Await result={useQuery("hilbert", { upTo })}>
        {({ facts, values, notes }) => {
          const bars = values.map((value) => ({
            name: `${value.degree}`,
            value: Number(value[kind]),
            text: `${value[kind]}`,
          }));
          const draw = (palette: Palette): Scene => columnChart("The Hilbert function", axis, bars, palette);
          return (
            <>
              <Panel
                title="Hilbert function"
                lead={`It counts the ${counted}, by ${axis}.`}
                actions={<Exports name="hilbert" writers={sceneWriters(draw)} />}
              >
                <div class="toolbar">
                  <Choice
                    label="Count"
                    value={kind}
                    options={[
                      ["graded", `In each ${axis}`],
                      ["affine", `Up to each ${axis}`],
                    ]}
                    onChange={setKind}
                  />
                  <Choice label="Range" value={upTo} options={RANGES} onChange={setUpTo} />
                </div>
                <ScenePicture draw={draw} />
              </Panel>
              <Panel
                title="Hilbert series"
                actions={<Exports name="hilbert" writers={reportWriters({ report: "hilbert", upTo })} />}
              >
                <Facts facts={facts} />
                <p class="aside">{notes.filter((line) => !line.includes(" --")).join(" ")}</p>
              </Panel>
            </>
          );
        }}
      </Await>
    </>
  );
}

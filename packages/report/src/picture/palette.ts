export type Theme = "light" | "dark";

/** The colours of a picture, as `#rrggbb`: a download must not depend on the page's style sheet. */
export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly grey: string;
  /** Red is kept for gaps, so no cone has it. */
  readonly gap: string;
}

export const PALETTES: Readonly<Record<Theme, Palette>> = {
  light: { paper: "#ffffff", ink: "#1d2330", grey: "#5f697d", gap: "#c8283c" },
  dark: { paper: "#191d26", ink: "#e9ecf2", grey: "#9aa4b8", gap: "#ff7d8a" },
};

const HUES = [
  "#5b9bf0",
  "#f0a836",
  "#35b99c",
  "#ac8af0",
  "#ea86bb",
  "#9fc24a",
  "#4cc3e0",
  "#d9946a",
  "#8496c9",
  "#dfcb48",
  "#68c472",
  "#c985d6",
];

/** A colour that is `share` of the way from one to another. */
export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [from, to].map((colour) => Number.parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + share * (b - a))
      .toString(16)
      .padStart(2, "0");
  });
  return `#${channels.join("")}`;
}

/** All are light enough to carry dark text. Once the hues are used up, blends of two follow. */
export function coneColour(index: number): string {
  const round = Math.floor(index / HUES.length);
  return mix(HUES[index % HUES.length], HUES[(index + round) % HUES.length], round === 0 ? 0 : 0.4);
}

import { effect, signal } from "@preact/signals";
import type { Theme } from "../picture/palette.js";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

/** That of the system, until the user picks the other. */
export const theme = signal<Theme>(prefersDark.matches ? "dark" : "light");

export function followTheme(): void {
  prefersDark.addEventListener("change", ({ matches }) => {
    theme.value = matches ? "dark" : "light";
  });
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}

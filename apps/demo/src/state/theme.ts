import type { Theme } from "@inv/report/internal";
import { computed, effect, signal } from "@preact/signals";
import { recall, store } from "./storage.js";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const ofSystem = signal(prefersDark.matches ? "dark" : "light");
const chosen = signal(recall("localStorage", "theme"));

/** That of the system, until the user picks one. */
export const theme = computed((): Theme => ((chosen.value ?? ofSystem.value) === "dark" ? "dark" : "light"));

export function chooseTheme(next: Theme): void {
  chosen.value = next;
  store("localStorage", "theme", next);
}

export function followTheme(): void {
  prefersDark.addEventListener("change", ({ matches }) => {
    ofSystem.value = matches ? "dark" : "light";
  });
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}

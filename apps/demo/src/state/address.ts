/**
 * The address and the history. Each entry of the history has a key, under which its workspace is stored at every
 * change. The link in the address follows later, and may not hold a long system, so it is read only for a new entry.
 */
import { effect, signal } from "@preact/signals";
import * as v from "valibot";
import { type Failure, failureOf } from "../engine/failure.js";
import { EXAMPLES } from "./gallery.js";
import { readLink, writeLink } from "./link.js";
import { recall, store } from "./storage.js";
import { open, workspace } from "./store.js";
import { type Workspace, workspaceSchema } from "./workspace.js";

/** Browsers refuse to rewrite the address many times a second. */
const PAUSE = 250;

/** Why the address could not be read. */
export const linkFailure = signal<Failure | undefined>(undefined);

/** The last workspace that was no example, from this visit or an earlier one. */
export const ownWork = signal(parsed(recall("localStorage", "own")));

const entries = new Map<string, Workspace>();
let entry = "";
let isStored = true;

function parsed(json: string | undefined): Workspace | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), workspaceSchema), json);
  return result.success ? result.output : undefined;
}

function newEntry(how: "pushState" | "replaceState"): void {
  entry = `entry.${Math.random().toString(36).slice(2)}`;
  history[how]({ entry }, "");
}

function keep(current: Workspace): void {
  const json = JSON.stringify(current);
  entries.set(entry, current);
  isStored = store("sessionStorage", entry, json);
  if (!current.text.trim() || EXAMPLES.some((example) => example.workspace.text === current.text)) return;
  ownWork.value = current;
  store("localStorage", "own", json);
}

/** Opens what the present entry of the history holds. */
async function arrive(): Promise<void> {
  entry = history.state?.entry ?? "";
  const kept = entries.get(entry) ?? parsed(recall("sessionStorage", entry));
  if (!kept) newEntry("replaceState");
  const here = entry;
  try {
    const next = kept ?? (location.hash.length > 1 ? await readLink(location.hash) : EXAMPLES[0].workspace);
    if (entry === here) open(next);
    linkFailure.value = undefined;
  } catch (error) {
    linkFailure.value = failureOf(error);
  }
}

/** Opens a workspace as a new entry, so that Back returns to the present one. */
export function visit(next: Workspace): void {
  keep(workspace.peek());
  newEntry("pushState");
  open({ ...next });
}

/** The link to what the page shows now. */
export async function shareLink(): Promise<string> {
  return new URL(await writeLink(workspace.peek()), location.href).href;
}

async function writeAddress(): Promise<void> {
  const here = entry;
  // If the system is too long, the old link must go, since it would open another one.
  const link = await shareLink().catch(() => "#");
  isStored ||= link !== "#";
  if (entry === here) history.replaceState({ entry }, "", link);
}

/** Opens what the address names, and from the first change on keeps it up to date. */
export async function followAddress(): Promise<void> {
  await arrive();
  addEventListener("popstate", arrive);
  addEventListener("beforeunload", (event) => {
    if (!isStored) event.preventDefault();
  });
  const first = workspace.peek();
  let changed = entries.has(entry) || recall("sessionStorage", entry) !== undefined;
  effect(() => {
    const current = workspace.value;
    changed ||= current !== first;
    if (!changed) return undefined;
    keep(current);
    const here = entry;
    const timer = setTimeout(() => entry === here && writeAddress(), PAUSE);
    return () => clearTimeout(timer);
  });
}

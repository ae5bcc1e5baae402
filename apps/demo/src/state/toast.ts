import { signal } from "@preact/signals";

/** What came of the last press of a button, for a few seconds. */
export const toast = signal("");

let timer: ReturnType<typeof setTimeout> | undefined;

export function tell(message: string): void {
  toast.value = message;
  clearTimeout(timer);
  timer = setTimeout(
    () => {
      toast.value = "";
    },
    2000 + 50 * message.length,
  );
}

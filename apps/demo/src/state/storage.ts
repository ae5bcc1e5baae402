/** The browser's storage, which may be closed to the page or full. The page works without it. */

/** `sessionStorage` lasts as long as the tab, and `localStorage` for good. */
type Shelf = "sessionStorage" | "localStorage";

export function recall(shelf: Shelf, key: string): string | undefined {
  try {
    return window[shelf].getItem(`inv.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether it was stored. If not, the old value is gone too, so that it cannot pass for the new one. */
export function store(shelf: Shelf, key: string, value: string): boolean {
  try {
    window[shelf].removeItem(`inv.${key}`);
    window[shelf].setItem(`inv.${key}`, value);
    return true;
  } catch {
    return false;
  }
}

import { Element } from "./element";

/** Shorter tails gain too little by being shared. */
const MIN_LENGTH: u32 = 32;
/** The members of a family come together, so only the latest heads are tried. */
const HEADS = 16;

/** Finds the elements whose tail is the end of the tail of an earlier one, their head. */
export class Families {
  private readonly heads: StaticArray<Element | null> = new StaticArray<Element | null>(HEADS);
  private next: i32 = 0;

  add(element: Element): void {
    if (element.length <= MIN_LENGTH) return;
    for (let age = 1; age <= HEADS; age++) {
      const head = this.heads[(this.next - age) & (HEADS - 1)];
      if (head && endsIn(head, element)) {
        head.head = head;
        element.head = head;
        return;
      }
    }
    this.heads[this.next++ & (HEADS - 1)] = element;
  }
}

/** A multiple takes room for the whole tail of its head, so it must fill a good part of that. */
function endsIn(head: Element, element: Element): bool {
  if (element.length > head.length || element.length < head.length >> 1) return false;
  const offset = 4 * (head.length - element.length);
  for (let at = 4 * (element.length - 1); at > 0; at -= 4)
    if (load<u32>(element.ids + at) !== load<u32>(head.ids + offset + at)) return false;
  return true;
}

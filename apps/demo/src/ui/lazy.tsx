import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";

/** A component whose module is loaded when it is first shown. */
export function lazy<P extends object>(load: () => Promise<ComponentType<P>>): ComponentType<P> {
  const loaded = signal<ComponentType<P> | undefined>(undefined);
  return (props: P): JSX.Element => {
    const Content = loaded.value;
    if (!Content)
      load().then((component) => {
        loaded.value = component;
      });
    return Content ? <Content {...props} /> : <div aria-busy="true" />;
  };
}

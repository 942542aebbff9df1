/** Where the viewer looks and types while a run is watched. */
import type { ReactiveController, ReactiveElement } from "lit";
import type { Aside } from "../../watching/aside";
import type { Player } from "../../watching/player";
import { arrowKeys } from "../../watching/transport";
import type { Presenting } from "./presenting";

/** On a small screen the run is below the form, and the examples are below the run. */
export async function reveal(view: ReactiveElement): Promise<void> {
  view.requestUpdate();
  await view.updateComplete;
  const stage = view.querySelector(".stage.fixed");
  const top = view.querySelector(".columns")?.getBoundingClientRect().top;
  if (stage) stage.scrollIntoView({ block: stage.clientHeight > innerHeight ? "start" : "nearest" });
  else if (top !== undefined && (top < 0 || top > innerHeight - 300)) scrollBy(0, top - innerHeight / 3);
}

/** A small phone, or a long number, may leave a link's verdict below the screen. The viewer's own scrolling comes first. */
export async function revealVerdict(view: ReactiveElement): Promise<void> {
  await new Promise(requestAnimationFrame);
  if (!scrollY) view.querySelector(".headline")?.scrollIntoView({ block: "nearest" });
}

/**
 * In a page of our own the arrow keys work wherever the focus is. In a course page, only inside the element.
 * They move the innermost run that is being stepped through.
 */
export function keyboard(view: ReactiveElement, player: Player, presenting: Presenting): ReactiveController {
  const onKey = (event: Event) => {
    if (view.hidden) return;
    if ((event as KeyboardEvent).key === "Escape") presenting.leave();
    const inner = [...view.querySelectorAll<Aside>("primality-aside")].findLast((aside) => aside.stepped);
    arrowKeys(inner?.stepped ?? player, event as KeyboardEvent, presenting.on);
  };
  let root: Node | undefined;
  return {
    hostConnected() {
      root = view.getRootNode();
      root.addEventListener("keydown", onKey);
    },
    hostDisconnected: () => root?.removeEventListener("keydown", onKey),
  };
}

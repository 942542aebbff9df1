import { html, type TemplateResult } from "lit";
import type { Engine } from "../engine/engine";
import type { Parameters } from "./address";
import { Component } from "./element";

/** As in primality/core/errors.py. */
const PRIVATE_KEY =
  /(BEGIN|END) [A-Z0-9 ]{0,20}PRIVATE KEY|private-key:|privateExponent:|\bpriv:|PuTTY-User-Key|"d" ?: ?"[\w-]{40}/i;

/** Python waits for a pause in typing before it reads the input. */
export const TYPING_PAUSE_MS = 200;

/** One screen of the workbench. */
export abstract class View extends Component {
  engine!: Engine;
  /** As a course page embeds it. */
  compact = false;
  /** The address of the hosted site, if there is one. */
  site?: string;
  private focused?: Element | null;

  /** Fill the form from a link or from attributes, and perhaps run. */
  abstract open(parameters: Parameters, run: boolean): void;

  protected abstract content(): TemplateResult;

  /** What a screen reader is told when it changes. */
  protected abstract get announcement(): string;

  /** Ask for the address to hold these parameters. It never holds a private key. */
  protected record(parameters: Parameters, replace: boolean): void {
    if (Object.values(parameters).some((value) => PRIVATE_KEY.test(value))) return;
    this.emit("record", { parameters, replace });
  }

  protected override willUpdate(): void {
    this.focused = (this.getRootNode() as Document | ShadowRoot).activeElement;
    if (!this.contains(this.focused ?? null)) this.focused = null;
  }

  /** When the button that had the focus is gone, such as Stop, the keyboard carries on from what replaced it. */
  protected override updated(): void {
    if (!this.focused || this.focused.isConnected) return;
    const next =
      this.querySelector<HTMLElement>(".watching .step, .running .play") ??
      this.querySelector<HTMLElement>(".primary");
    next?.focus({ preventScroll: true });
  }

  override render() {
    return html`${this.content()}<p class="unseen" role="status">${this.announcement}</p>`;
  }
}

export function viewAround(element: Element): View {
  let view = element.parentElement;
  while (view && !Object.hasOwn(view, "engine")) view = view.parentElement;
  return view as View;
}

/** The view may still be loading its script. */
export function focusWhenThere(view: View, selector: string): void {
  const look = () => {
    const target = view.querySelector<HTMLElement>(selector);
    target?.focus({ preventScroll: true });
    if (target) observer.disconnect();
  };
  const observer = new MutationObserver(look);
  observer.observe(view, { childList: true, subtree: true });
  look();
}

import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Tells a component of each `change` in what it shows, for as long as it is in the page. */
export class Following implements ReactiveController {
  private target?: EventTarget;
  private connected = false;
  private readonly changed = () => {
    this.onChange();
    this.host.requestUpdate();
  };

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly onChange = () => {},
  ) {
    host.addController(this);
  }

  follow(target?: EventTarget): void {
    this.target?.removeEventListener("change", this.changed);
    this.target = target;
    if (this.connected) target?.addEventListener("change", this.changed);
  }

  hostConnected(): void {
    this.connected = true;
    this.follow(this.target);
    if (this.target) this.changed();
  }

  hostDisconnected(): void {
    this.connected = false;
    this.follow(this.target);
  }
}

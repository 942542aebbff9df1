/** The entry point of index.html, embed.html and the one-file edition. */

import { App } from "../app/app";
import { tellHost } from "../app/host";
import { Engine } from "../engine/engine";
import { InlineSource } from "../engine/sources";
import { BEFORE_STORING_MS, keepOffline } from "../offline/offline";
import { SiteSource } from "../offline/site-source";
import { isOn, parseFragment } from "../parts/address";

const ONE_FILE = "primality-offline.html";
const edition = document.body.dataset.edition;
const root = new URL(".", location.href);
const parameters = parseFragment(location.hash);
const compact = edition === "frame" || parameters.view === "compact" || isOn(parameters.compact);
const oneFileAddress = () => `${ONE_FILE}${location.hash || "#"}${compact ? "&compact=1" : ""}`;

function show(engine: Engine): App {
  if (!compact) engine.load();
  const app = Object.assign(new App(), { engine, compact, oneFile: edition === "one-file" });
  const content = document.getElementById("app") as HTMLElement;
  content.replaceChildren(app);
  if (compact) tellHost(content);
  return app;
}

function showHosted(): void {
  const source = new SiteSource(root);
  const engine = new Engine(source);
  const app = show(engine);
  // A frame is of no use offline without the page around it.
  if (parent !== self && compact) return;
  let typed = false;
  addEventListener("input", () => (typed = true), { once: true });
  // An embedded view loads no Python until it is used.
  const unused = new Promise<void>((resolve) =>
    setTimeout(() => engine.status.state === "idle" && resolve(), BEFORE_STORING_MS),
  );
  Promise.race([engine.settled, unused]).then(async () => {
    await source.handOver();
    await keepOffline(root, (state, isNews) => {
      // This release may be damaged and gone from the host, while the newer one is whole.
      if (state === "outdated" && engine.status.state === "failed" && !typed && isNews) location.reload();
      app.offline = state;
    });
  });
}

document.body.dataset.started = "";
if (edition === "one-file") {
  show(new Engine(new InlineSource()));
} else if (location.protocol === "file:") {
  const notice = document.getElementById("from-disk");
  notice?.removeAttribute("hidden");
  notice?.querySelector("a")?.setAttribute("href", oneFileAddress());
} else if (self.origin === "null") {
  // In a sandbox even our own host is another origin. Without its CORS header, only the one-file edition can run.
  fetch(new URL(ASSETS["start.zip"].path, root), { method: "HEAD" }).then(showHosted, () =>
    location.replace(oneFileAddress()),
  );
} else {
  showHosted();
}

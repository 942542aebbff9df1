export type OfflineState = "stored" | "outdated";

export const WORKS_OFFLINE = "This site now works offline.";
/** A page that needs no Python has the connection to itself for this long. */
export const BEFORE_STORING_MS = 1500;

const controllerAtStart = self.origin === "null" ? null : navigator.serviceWorker?.controller;

/** Registers the service worker, and reports whether the release that it holds is this page's. A lesson names no release, so any will do for it. `isNews`: it took over during this visit. */
export async function keepOffline(
  root: URL,
  report: (state: OfflineState, isNews: boolean) => void,
): Promise<void> {
  const release = document.querySelector<HTMLMetaElement>("meta[name=release]")?.content;
  try {
    const workers = navigator.serviceWorker;
    const ask = () => workers.controller?.postMessage("release?");
    workers.onmessage = ({ data }) => {
      if (release && data.release !== release) report("outdated", workers.controller !== controllerAtStart);
      else if (data.whole) report("stored", false);
    };
    workers.oncontrollerchange = ask;
    ask();
    await (await workers.register(new URL("service-worker.js", root))).update();
  } catch {
    // Offline already, or no service workers here (plain HTTP, a sandbox, private browsing). The page works anyway.
  }
}

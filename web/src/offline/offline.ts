export type OfflineState = "stored" | "outdated";

const controllerAtStart = self.origin === "null" ? null : navigator.serviceWorker?.controller;

/** Registers the service worker, and reports whether the release that it holds is this page's. `isNews`: it took over during this visit. */
export async function keepOffline(
  root: URL,
  report: (state: OfflineState, isNews: boolean) => void,
): Promise<void> {
  const release = document.querySelector<HTMLMetaElement>("meta[name=release]")?.content;
  try {
    const workers = navigator.serviceWorker;
    const ask = () => workers.controller?.postMessage("release?");
    workers.onmessage = ({ data }) => {
      if (data.release !== release) report("outdated", workers.controller !== controllerAtStart);
      else if (data.whole) report("stored", false);
    };
    workers.oncontrollerchange = ask;
    ask();
    await (await workers.register(new URL("service-worker.js", root))).update();
  } catch {
    // Offline already, or no service workers here (plain HTTP, a sandbox, private browsing). The page works anyway.
  }
}

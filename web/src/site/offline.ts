export type OfflineState = "stored" | "outdated";

/** Registers the service worker, and reports whether the release that it holds is this page's. */
export async function keepOffline(root: URL, report: (state: OfflineState) => void): Promise<void> {
  const release = document.querySelector<HTMLMetaElement>("meta[name=release]")?.content;
  try {
    const workers = navigator.serviceWorker;
    const ask = () => workers.controller?.postMessage("release?");
    workers.onmessage = ({ data }) => report(data.release === release ? "stored" : "outdated");
    workers.oncontrollerchange = ask;
    ask();
    await (await workers.register(new URL("service-worker.js", root))).update();
  } catch {
    // Offline already, or no service workers here (plain HTTP, a sandbox, private browsing). The page works anyway.
  }
}

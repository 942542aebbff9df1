/** The page's state in the URL fragment. Unlike in a query string, + is a plus, so #n=10^9+7 can be typed by hand. */
export type Parameters = Record<string, string>;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parseFragment(hash: string): Parameters {
  const pairs = hash.replace(/^#/, "").split("&").filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => [decode(pair.split("=")[0]), decode(pair.split("=").slice(1).join("="))]),
  );
}

export function fragmentOf(parameters: Parameters): string {
  const pairs = Object.entries(parameters).filter(([, value]) => value !== "");
  return `#${pairs.map(([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed())}`).join("&")}`;
}

export const isOn = (value: string | undefined): boolean =>
  value !== undefined && !["0", "false"].includes(value);

/** Put a run in the address bar without triggering it again. Running the same thing twice is one stop for Back. */
export function record(parameters: Parameters, replace: boolean): void {
  const fragment = fragmentOf(parameters);
  const unseeded = fragmentOf({ ...parseFragment(location.hash), seed: "" });
  try {
    if (fragment === location.hash || fragment === unseeded) return;
    history[replace ? "replaceState" : "pushState"](null, "", fragment);
  } catch {
    // A sandboxed frame may not touch its history.
  }
}

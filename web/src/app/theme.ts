const KEY = "primality-theme";

/** The theme that the visitor chose, if storage is allowed and they chose one. */
export function storedTheme(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

export function applyTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
}

export function toggleTheme(): void {
  const current =
    document.documentElement.dataset.theme ||
    (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  const next = current === "dark" ? "light" : "dark";
  applyTheme(next);
  try {
    localStorage.setItem(KEY, next);
  } catch {
    // The choice then lasts for this visit.
  }
}

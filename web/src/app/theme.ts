import { store, stored } from "../work/storage";

const KEY = "primality-theme";

/** The theme that the visitor chose, if storage is allowed and they chose one. */
export const storedTheme = (): string => stored(KEY) ?? "";

export function applyTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
}

/** The switch was used in another tab, or since this page was left with Back. */
export function followTheme(): void {
  addEventListener("storage", ({ key }) => key === KEY && applyTheme(storedTheme()));
  addEventListener("pageshow", ({ persisted }) => persisted && applyTheme(storedTheme()));
}

export function toggleTheme(): void {
  const current =
    document.documentElement.dataset.theme ||
    (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  const next = current === "dark" ? "light" : "dark";
  applyTheme(next);
  store(KEY, next); // without storage, the choice lasts for this visit
}

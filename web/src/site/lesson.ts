/** lesson.js: typesets the formulas between \( \) and \[ \] in a lesson. On the site itself, it also joins the lesson to the site. */
import temml from "temml";
import { applyTheme, followTheme, storedTheme, toggleTheme } from "../app/theme";
import { BEFORE_STORING_MS, keepOffline, WORKS_OFFLINE } from "../offline/offline";

const root = new URL(".", (document.currentScript as HTMLScriptElement).src);

// Its search for formulas finds the typesetter in a global.
Object.assign(self, { temml });
const { renderMathInElement } = temml as unknown as {
  renderMathInElement(e: Element, options: object): void;
};

/** A browser may break a line on either side of a formula, which would leave a full stop to begin the next. */
function keepPunctuation(formula: Element): void {
  const holder = formula.parentElement;
  const after = holder?.nextSibling;
  if (!holder || !(after instanceof Text)) return;
  const marks = /^[.,;:?!)”]+/.exec(after.data)?.[0];
  if (!marks) return;
  after.deleteData(0, marks.length);
  holder.append(marks);
  holder.classList.add("unbroken");
}

function typeset(): void {
  renderMathInElement(document.body, {
    ignoredTags: ["script", "style", "pre", "code", "primality-code", "primality-sheet"],
  });
  document.querySelectorAll("span > math:only-child").forEach(keepPunctuation);
}

function addSwitch(): void {
  const button = Object.assign(document.createElement("button"), {
    className: "theme",
    title: "Light or dark",
  });
  button.ariaLabel = "Switch between light and dark";
  button.onclick = toggleTheme;
  document.querySelector("main")?.prepend(button);
}

function storeSite(): void {
  const note = Object.assign(document.createElement("p"), { className: "hint", textContent: WORKS_OFFLINE });
  keepOffline(root, (state) => {
    note.dataset.offline = state;
    document.querySelector("main")?.append(note);
  });
}

function whenParsed(act: () => void): void {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", act);
  else act();
}

whenParsed(typeset);
if (location.href.startsWith(root.href)) {
  if (storedTheme()) applyTheme(storedTheme());
  followTheme();
  whenParsed(addSwitch);
  addEventListener("load", () => setTimeout(storeSite, BEFORE_STORING_MS));
}

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

export class Editor {
  private readonly view = new EditorView();
  private readonly extensions: Extension;

  constructor(onChange: (text: string) => void, onRun: () => void) {
    const run = () => {
      onRun();
      return true;
    };
    this.extensions = [
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      pythonLanguage,
      syntaxHighlighting(classHighlighter),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      EditorView.lineWrapping,
      keymap.of([{ key: "Mod-Enter", run }, indentWithTab, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({
        "aria-label": "Your Python",
        "aria-describedby": "editor-keys",
        tabindex: "0",
      }),
      EditorView.updateListener.of((update) => update.docChanged && onChange(this.text)),
    ];
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  /** Its own styles go into the page or the shadow root that it has been put in. */
  settle(): void {
    this.view.setRoot(this.element.getRootNode() as Document | ShadowRoot);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It is no edit, so Ctrl+Z does not go back past it. */
  show(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }));
  }

  goTo(line: number, focus: boolean): void {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    this.view.dispatch({ selection: { anchor: from, head: focus ? to : from }, scrollIntoView: focus });
    if (focus) this.view.focus();
  }
}

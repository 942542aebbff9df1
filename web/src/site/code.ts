/** code.js: the editor, loaded when it is first opened. */
import { CodeView } from "../views/code/view";

Object.assign(self, { "primality-code": CodeView });

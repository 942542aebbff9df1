/** highlight.js: loaded when the code is first shown. */
import { highlight } from "../watching/highlight";

Object.assign(self, { "primality-highlight": highlight });

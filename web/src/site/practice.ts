/** practice.js: loaded when a student first predicts. */
import { prepare } from "../watching/practice";

Object.assign(self, { "primality-practice": prepare });

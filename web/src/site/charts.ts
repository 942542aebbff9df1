/** charts.js: loaded with the first chart. */
import { draw } from "../report/plot";

Object.assign(self, { "primality-charts": draw });

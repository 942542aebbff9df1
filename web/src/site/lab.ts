/** lab.js: the laboratory for <primality-lab>. The site's own pages have it already. */
import { LabView } from "../views/lab/view";

Object.assign(self, { "primality-lab": LabView });

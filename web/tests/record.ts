import { Place } from "../src/work/place";
import { Work } from "../src/work/work";

Object.assign(globalThis, { Place, Work });

// The page's layers, from the top down. A folder imports only from those below it, and no import makes a cycle.
const LAYERS = ["site", "app", "views", "watching", "report", "parts", "work", "offline", "engine", "styles"];

const folders = (names) => `^src/(${names.join("|")})/`;

export default {
  forbidden: [
    ...LAYERS.slice(1).map((layer, i) => ({
      name: `${layer}-imports-upwards`,
      from: { path: folders([layer]) },
      to: { path: folders(LAYERS.slice(0, i + 1)) },
    })),
    { name: "entry-point-is-imported", from: {}, to: { path: "^src/site/" } },
    {
      name: "view-imports-another",
      from: { path: "^src/views/([^/]+)/" },
      to: { path: "^src/views/", pathNot: "^src/views/$1/" },
    },
    { name: "folder-is-no-layer", from: {}, to: { path: "^src/", pathNot: folders(LAYERS) } },
    { name: "cycle", from: {}, to: { circular: true } },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: { parser: "swc", tsPreCompilationDeps: true, includeOnly: "^src/" },
};

import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import jsdoc from "eslint-plugin-jsdoc";
import globals from "globals";
import typescript from "typescript-eslint";

/** The library's folders, lowest first. Each may import those before it, and none after. */
const LAYERS = [
  "core",
  "draw",
  "collision",
  "image",
  "text",
  "sprite",
  "anim",
  "input",
  "audio",
  "game",
  "styled",
  "formats",
  "classic",
  "xsge",
  "python",
];
const SOURCE = ["sge", "implementations", "entries", "cli", "port", "testing", "examples"].map(
  (folder) => `${folder}/**/*.ts`,
);

function forbidImports(files, layers) {
  const patterns = [
    {
      regex: "^node:|/(implementations|entries|cli|testing)/",
      message: "The library reaches its host through implementation.ts.",
    },
    { regex: `^(\\.\\./)+(${layers.join("|") || "$^"})/`, message: "Imports point to lower layers only." },
  ];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "out", "sge/draw/kernel-binary.js", "test/released/examples"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ["error", "smart"], "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { jsdoc },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // An event handler's parameters are there for its overrides.
      "@typescript-eslint/no-unused-vars": ["error", { args: "none" }],
      "jsdoc/require-jsdoc": [
        "error",
        {
          publicOnly: true,
          skipInterveningOverloadedDeclarations: true,
          exemptOverloadedImplementations: true,
          require: { ClassDeclaration: true, FunctionDeclaration: true },
          contexts: [
            "TSInterfaceDeclaration",
            "TSTypeAliasDeclaration",
            "ExportNamedDeclaration:has(> VariableDeclaration)",
          ],
        },
      ],
    },
  },
  {
    files: ["sge/**/*.ts"],
    rules: {
      "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document", "navigator", "self"],
    },
  },
  {
    // Python's values are dynamic by nature.
    files: ["sge/python/**/*.ts"],
    rules: Object.fromEntries(
      [
        ...["argument", "assignment", "call", "member-access", "return"].map((use) => `no-unsafe-${use}`),
        ...["no-redundant-type-constituents", "restrict-template-expressions", "restrict-plus-operands"],
      ].map((rule) => [`@typescript-eslint/${rule}`, "off"]),
    ),
  },
  forbidImports(["sge/*.ts"], []),
  LAYERS.map((layer, i) => forbidImports([`sge/${layer}/**/*.ts`], LAYERS.slice(i + 1))),
);

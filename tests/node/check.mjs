// Runs ESLint on every script of the project, and tsc --checkJs on those that ship, but for the
// ones in unchecked.txt.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const ROOT = join(HERE, "..", "..");
const TSC = "--allowJs --checkJs --noEmit --strict --pretty false --skipLibCheck --target es2023 --module esnext --moduleResolution bundler";

function scriptsIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\..*|node_modules|target)$/.test(name))
    .flatMap((entry) => {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      return entry.isDirectory() ? scriptsIn(path) : /\.[mc]?js$/.test(path) ? [path] : [];
    });
}

function run(tool, args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(HERE, "node_modules", tool), ...args], { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 26 });
  return { status, output: stdout + stderr };
}

const unchecked = readFileSync(join(HERE, "unchecked.txt"), "utf8").split(/\r?\n/).filter((line) => /^[^#]/.test(line));
const scripts = scriptsIn("").filter((path) => !unchecked.includes(path));
const shipped = scripts.filter((path) => path.includes("/src/main/"));

const lint = run("eslint/bin/eslint.js", ["--config", join(HERE, "eslint.config.mjs"), "--max-warnings", "0", ...scripts]);
const types = run("typescript/bin/tsc", [...TSC.split(" "), ...shipped]);
// tsc follows imports, and so reports on unchecked scripts too. A report's further lines are indented.
const reports = types.output.split(/\n(?=\S)/).filter((report) => report.trim() !== "");
const faults = reports.filter((report) => !unchecked.some((path) => report.startsWith(`${path}(`)));

const failed = lint.status !== 0 || faults.length > 0 || (types.status !== 0 && reports.length === 0);
console.log([lint.output, ...faults].join("\n").trim() || `ESLint read ${scripts.length} scripts, and tsc ${shipped.length}.`);
process.exitCode = failed ? 1 : 0;

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const root = join(__dirname, "..");

test("docs/formulas.md is what `npm run reference` writes, so every example in it gives the result shown", () => {
  const written = execFileSync(process.execPath, ["scripts/write-reference.js", "--print"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(readFileSync(join(root, "docs/formulas.md"), "utf8").replace(/\r/g, "")).toBe(written);
}, 180_000);

test("every link and picture in the manual leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(root, "docs"))
      .filter((file) => file.endsWith(".md"))
      .map((file) => `docs/${file}`),
  ];
  const targets = pages.flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/(?:\]\(|src=")(?!https?:|#)([^)"#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect([targets.length > 10, targets.filter((target) => !existsSync(join(root, target)))]).toEqual([true, []]);
});

const path = require("node:path").posix;

/**
 * The library's type declarations: its entry's, and those that they lead to. None may import a package, since users
 * have none of ours installed. Each file is translated alone, which takes a moment where a type check would take many.
 */
function declarations({ read }) {
  const ts = require("typescript");
  const files = {};
  const sources = new Set(["hosts/node/index"]);
  for (const source of sources) {
    const options = { fileName: `${source}.ts`, reportDiagnostics: true, compilerOptions: { strict: false } };
    const { outputText, diagnostics } = ts.transpileDeclaration(read(`${source}.ts`).toString(), options);
    if (diagnostics.length > 0)
      throw new Error(`${source}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText)}`);
    files[`../types/${source}.d.ts`] = outputText;
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (!fileName.startsWith(".")) throw new Error(`The public types lead to ${fileName}, through ${source}.ts.`);
      sources.add(path.join(path.dirname(source), fileName));
    }
  }
  return files;
}

module.exports = { declarations };

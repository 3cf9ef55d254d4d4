/** Some organisations' Excel wants every add-in's functions under a namespace. The manifest's switch gives them this. */
export const NAMESPACE = "LP";

/** The name that Excel puts the namespace before: `LP.SOLVE` stays as it is, and `TRANSPORT` becomes `LP.TRANSPORT`. */
export function withinNamespace(name: string): string {
  return name.startsWith(`${NAMESPACE}.`) ? name.slice(NAMESPACE.length + 1) : name;
}

/** The files of dist/web that a manifest points to. */
export function addInFiles(namespace: boolean): { readonly page: string; readonly metadata: string } {
  return namespace
    ? { page: "taskpane.html?namespace=1", metadata: "functions-namespace.json" }
    : { page: "taskpane.html", metadata: "functions.json" };
}

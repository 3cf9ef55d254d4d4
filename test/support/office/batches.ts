// Carries out the batches that Office.js sends on `context.sync()`. A batch lists paths to objects, and actions on them.
import { ExcelError } from "./object-model";

const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

/** What Excel on the web allows a request or a response. */
const MOST_BYTES = 5_000_000;

export class BatchRunner {
  /** The objects that Office.js has asked to keep from one batch to the next. */
  private references = new Map();
  private referenceCount = 0;

  /** `service` is the object that takes the results of custom functions. */
  constructor(
    private workbook,
    private service,
  ) {}

  /** Both are JSON. As in Excel, actions before a failure stay done. */
  run(request) {
    if (Buffer.byteLength(request) > MOST_BYTES) return refusal("RequestPayloadSizeLimitExceeded");
    const { Actions, ObjectPaths } = JSON.parse(request);
    const objects = new Map();
    const objectAt = (id) => {
      if (!objects.has(id)) objects.set(id, this.follow(ObjectPaths[id], objectAt));
      return objects.get(id);
    };
    const Results = [];
    try {
      for (const action of Actions) Results.push({ ActionId: action.Id, Value: this.act(action, objectAt) });
    } catch (error) {
      return refusal(error.code ?? "GeneralException", error.message, Results);
    }
    const response = JSON.stringify({ Results });
    return Buffer.byteLength(response) > MOST_BYTES ? refusal("ResponsePayloadSizeLimitExceeded") : response;
  }

  private follow(path, objectAt) {
    const type = path.ObjectPathType;
    if (type === PATH.workbook) return this.workbook();
    if (type === PATH.service) return this.service;
    if (type === PATH.reference) return this.references.get(path.Name);
    const parent = objectAt(path.ParentObjectPathId);
    if (type === PATH.property) return member(parent, path.Name);
    return this.call(parent, type === PATH.indexer ? "GetItem" : path.Name, path, objectAt);
  }

  private act(action, objectAt) {
    // A marker, by whose result Office.js learns how far a batch got.
    if (action.ActionType === ACTION.trace) return undefined;
    const object = objectAt(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return this.identify(object);
      case ACTION.query:
        return this.query(object, action.QueryInfo.Select);
      case ACTION.method:
        return this.call(object, action.Name, action, objectAt);
      case ACTION.setProperty:
        member(object, action.Name);
        return void (object[action.Name] = action.ArgumentInfo.Arguments[0]);
      default:
        throw new ExcelError("NotImplemented", `The stand-in lacks action ${action.ActionType}.`);
    }
  }

  private call(object, name, { ArgumentInfo }, objectAt) {
    const args = (ArgumentInfo?.Arguments ?? []).map((arg, i) =>
      ArgumentInfo.ReferencedObjectPathIds?.[i] ? objectAt(arg) : arg,
    );
    if (name === "_KeepReference") return undefined;
    if (name === "_GetObjectByReferenceId") return this.references.get(args[0]);
    if (name === "_RemoveReference") return void this.references.delete(args[0]);
    return member(object, name).apply(object, args);
  }

  /** Ranges have no id of their own, so Office.js finds them again by reference. */
  private identify(object) {
    if (object === null) return null;
    if (!("RowIndex" in object || "Areas" in object)) return { Id: object.Id, Name: object.Name };
    const _ReferenceId = `range ${++this.referenceCount}`;
    this.references.set(_ReferenceId, object);
    return { _ReferenceId };
  }

  private query(object, wanted) {
    if (object === null) return null;
    if (object.items)
      return {
        _Items: object.items().map((item) =>
          this.query(
            item,
            wanted.map((name) => name.replace("items/", "")),
          ),
        ),
      };
    const names = wanted.map((name) => name[0].toUpperCase() + name.slice(1));
    return { ...this.identify(object), ...Object.fromEntries(names.map((name) => [name, member(object, name)])) };
  }
}

function member(object, name) {
  if (object === null) throw new ExcelError("InvalidObjectPath");
  if (!(name in object)) throw new ExcelError("NotImplemented", `The stand-in lacks ${name}.`);
  return object[name];
}

export function refusal(Code, Message = Code, Results = []) {
  return JSON.stringify({ Error: { Code, Message }, ProcessedResults: { Results } });
}

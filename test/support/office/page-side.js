// What office.js's loader does in a real host, before and after it loads Microsoft's Excel library. These two
// functions are sent to the page as text. The library itself runs unchanged.
/* global OfficeExtension, OSFAriaLogger */

/** Supports exactly the given requirement sets, so that the library refuses any newer API. */
function beforeLibrary(requirementSets) {
  const minor = (version) => Number(String(version ?? "1.1").split(".")[1]);
  const isSetSupported = (name, version) =>
    name.startsWith("CustomFunctions") || minor(version) <= minor(requirementSets[name] ?? "1.0");
  const context = { requirements: { isSetSupported } };
  const hostInfo = { hostType: "excel", hostPlatform: "web", disableLogging: true, flags: 2, flights: "" };
  const loaded = new Promise((resolve) => addEventListener("load", () => resolve({ host: "Excel" })));
  const association = { mappings: {}, onchange: (listener) => (association.listener = listener) };
  const Office = { context, HostType: { Excel: "Excel" }, onReady: (callback) => loaded.then(callback) };
  Object.assign(window, {
    Office,
    Microsoft: { Office: { WebExtension: Office } },
    Strings: { OfficeOM: {} },
    OSF: {
      _OfficeAppFactory: { getContext: () => context, getHostInfo: () => hostInfo, getLoggingAllowed: () => false },
    },
    CustomFunctions: {
      _association: association,
      associate(id, code) {
        association.mappings[id.toUpperCase()] = code;
        association.listener?.();
      },
    },
  });
}

/** Sends the library's batches to the test, and lets the test send it calls and events. */
function afterLibrary() {
  OSFAriaLogger.AriaLogger.EnableSendingTelemetryWithOTel = false;
  OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  OfficeExtension._testSetRichApiMessageReadyImpl(async () => undefined);
  const listeners = [OfficeExtension._testTriggerRichApiMessageEvent];
  const executeAsync = async (_data, _flags, { Body }) => ({
    Headers: {},
    Body: JSON.parse(await window.toExcel(JSON.stringify(Body))),
  });
  const session = new OfficeExtension.SessionBase();
  session._resolveRequestUrlAndHeaderInfo = async () => null;
  session._createRequestExecutorOrNull = () => ({ executeAsync });
  session.getEventRegistration = () => ({ register: async (_id, _target, listener) => listeners.push(listener) });
  OfficeExtension.SessionBase._overrideSession = session;
  window.fromExcel = (entries) => listeners.forEach((listener) => listener({ entries: JSON.parse(entries) }));
}

module.exports = { afterLibrary, beforeLibrary };

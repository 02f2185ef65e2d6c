import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";

/**
 * The custom elements, each in custom/<folder>/<tag>.ts, with what their classes do not tell.
 * `template` and `lateStyles` name their files in templates/, and `rootPart` and `madeParts` are the parts that have no
 * attach point.
 */
const ELEMENTS = [
  {
    tag: "analog-clock",
    folder: "element",
    className: "AnalogClock",
    template: "ClockWidget",
    lateStyles: ["ClockCountdown", "ClockEditing", "ClockFit", "ClockMoon"],
    rootPart: "clock",
    madeParts: ["now"],
    events: [
      { name: "change", detail: "{ time: Date; live: boolean }", description: "The user has set the time." },
      { name: "due", detail: "{ until: Date }", description: "The live clock has reached `until`." },
      {
        name: "statuschange",
        detail: '{ name: "resolvedTimeZone" | "error"; value: string } | { name: "live"; value: boolean }',
        description: "`resolvedTimeZone`, `live` or `error` has changed.",
      },
    ],
  },
  {
    tag: "day-night",
    folder: "night",
    className: "DayNightElement",
    template: "DayNight",
    rootPart: "toggle",
    events: [
      {
        name: "statuschange",
        detail: '{ name: "resolvedMode" | "error"; value: string }',
        description: "`resolvedMode` or `error` has changed.",
      },
      { name: "shadechange", detail: "{ shade: boolean }", description: "The user has turned the shade on or off." },
    ],
  },
  {
    tag: "time-zones",
    folder: "zones",
    className: "TimeZonesElement",
    template: "TimeZones",
    rootPart: "zones",
    events: [{ name: "statuschange", detail: '{ name: "error"; value: string }', description: "`error` has changed." }],
  },
];

const NOT_FOR_APPS = /^_|^(connected|disconnected|adopted|attributeChanged)Callback$/;
const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

const kebab = (name) => name.replace(/[A-Z]/g, "-$&").toLowerCase();
const camel = (name) => name.replace(/-(.)/g, (match, letter) => letter.toUpperCase());
const matchesIn = (file, pattern) => [
  ...new Set([...readFileSync(file, "utf8").matchAll(pattern)].map((match) => match[1])),
];
const documentation = (checker, symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

function hasSetter(prototype, name) {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? Boolean(descriptor.set) : hasSetter(Object.getPrototypeOf(prototype), name);
}

function describeMember(checker, symbol, prototype) {
  const type = checker.getTypeOfSymbol(symbol);
  // A setter may take more than its getter gives.
  const setter = symbol.declarations?.find(ts.isSetAccessor);
  const input = setter ? checker.getTypeAtLocation(setter.parameters[0]) : type;
  return {
    name: symbol.name,
    description: documentation(checker, symbol),
    isMethod: Boolean(symbol.flags & ts.SymbolFlags.Method),
    writable: hasSetter(prototype, symbol.name),
    // No text stands for a value of the type `object`, such as a map.
    takesText: !(checker.getNonNullableType(input).flags & ts.TypeFlags.NonPrimitive),
    type: checker.typeToString(type, undefined, IN_FULL),
    inputType: checker.typeToString(input, undefined, IN_FULL),
    inputTypeWithImports: checker.typeToString(input, undefined, IN_FULL | ts.TypeFormatFlags.UseFullyQualifiedType),
  };
}

async function describeElement(
  program,
  outDir,
  { tag, folder, className, template, lateStyles = [], rootPart, madeParts = [], events },
) {
  const checker = program.getTypeChecker();
  const source = checker.getSymbolAtLocation(program.getSourceFile(path.resolve(`custom/${folder}/${tag}.ts`)));
  const exported = checker.tryGetMemberInModuleExports(className, source);
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const htmlElement = checker.getDeclaredTypeOfSymbol(
    checker.resolveName("HTMLElement", undefined, ts.SymbolFlags.Type, false),
  );
  const { [className]: built } = await import(pathToFileURL(`${outDir}/${tag}.js`));

  const members = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(({ name }) => !NOT_FOR_APPS.test(name) && !htmlElement.getProperty(name))
    .map((member) => describeMember(checker, member, built.prototype));
  // `lang` and `dir` have no member here, as every element has them.
  const attributes = built.observedAttributes
    .map((name) => ({ name, member: members.find((member) => member.name === camel(name)) }))
    .filter(({ member }) => !member || member.takesText);
  const attachPoints = matchesIn(`templates/${template}.html`, /data-dojo-attach-point="(\w+?)(?:Node)?"/g);
  return {
    tag,
    className,
    description: documentation(checker, symbol),
    members,
    attributes,
    events,
    parts: [rootPart, ...attachPoints.map(kebab), ...madeParts],
    cssProperties: [
      ...new Set(
        [template, ...lateStyles].flatMap((name) => matchesIn(`templates/${name}.css`, /var\(\s*(--clock-[\w-]+)/g)),
      ),
    ].sort(),
  };
}

/** The public face of each element, from its source in `program` and its built module in `folder`. */
export const describeElements = (program, folder) =>
  Promise.all(ELEMENTS.map((entry) => describeElement(program, folder, entry)));

// What kind of control each key of a scenario needs, from its JSON Schema.
import { isKeyed } from "../../schemas/files/settings.js";

export interface JsonSchema {
  readonly $ref?: string;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly definitions?: Readonly<Record<string, JsonSchema>>;
  readonly description?: string;
  readonly default?: unknown;
  readonly type?: string;
  readonly enum?: readonly string[];
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: JsonSchema;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: JsonSchema;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly fromPlugin?: boolean;
}

export type Shape = {
  readonly help?: string;
  readonly preset?: unknown;
  readonly fromPlugin?: boolean;
} /** One figure, or figures by year. */ & (
  | { readonly kind: "path" }
  | { readonly kind: "number"; readonly min?: number; readonly max?: number; readonly isWhole: boolean }
  | { readonly kind: "switch" | "text" | "yaml" }
  | { readonly kind: "choice" | "choices"; readonly options: readonly string[]; readonly verbatim?: boolean }
  | { readonly kind: "group"; readonly keys: ReadonlyMap<string, Shape>; readonly required: readonly string[] }
  | { readonly kind: "list"; readonly item: Shape }
);
export type Of<K extends Shape["kind"]> = Shape & { readonly kind: K };

export type Keys = readonly string[];

const isByYear = ({ propertyNames }: JsonSchema): boolean => propertyNames?.pattern?.includes("20") ?? false;

export function shapeOf(given: JsonSchema, definitions: JsonSchema["definitions"] = given.definitions): Shape {
  const { $ref, allOf, ...own } = given;
  const base = allOf?.[0] ?? ($ref ? definitions?.[$ref.slice($ref.lastIndexOf("/") + 1)] : undefined);
  if (base) return shapeOf({ ...base, ...own }, definitions);
  const about = { help: own.description, preset: own.default, fromPlugin: own.fromPlugin };
  const { type, anyOf, items, properties, propertyNames, additionalProperties: others } = own;

  if (own.enum) return { ...about, kind: "choice", options: own.enum };
  if (anyOf?.some(isByYear) || (type === undefined && typeof own.default === "number"))
    return { ...about, kind: "path" };
  if (type === "boolean") return { ...about, kind: "switch" };
  if (type === "string" || anyOf?.map((one) => one.type).join() === "string,number") return { ...about, kind: "text" };
  if (type === "number" || type === "integer")
    return { ...about, kind: "number", min: own.minimum, max: own.maximum, isWhole: type === "integer" };
  if (items) {
    const item = shapeOf(items, definitions);
    if (item.kind === "choice") return { ...about, kind: "choices", options: item.options };
    if (item.kind === "group") return { ...about, kind: "list", item };
  }
  if (properties) {
    const keys = Object.entries(properties).map(([key, one]) => [key, shapeOf(one, definitions)] as const);
    return { ...about, kind: "group", keys: new Map(keys), required: own.required ?? [] };
  }
  if (propertyNames?.enum && typeof others === "object") {
    const each = shapeOf(others, definitions);
    return { ...about, kind: "group", keys: new Map(propertyNames.enum.map((key) => [key, each])), required: [] };
  }
  return { ...about, kind: "yaml" };
}

export function shapeAt(shape: Shape | undefined, keys: Keys): Shape | undefined {
  return keys.reduce(
    (outer, key) => (outer?.kind === "group" ? outer.keys.get(key) : outer?.kind === "list" ? outer.item : undefined),
    shape,
  );
}

/** A link or a text can hold anything. What does not fit its control is shown as YAML. */
export function fits(shape: Shape, value: unknown): boolean {
  if (value === undefined || value === null) return true;
  const isNumber = (one: unknown): boolean => typeof one === "number";
  switch (shape.kind) {
    case "path":
      return (
        isNumber(value) || (isKeyed(value) && Object.keys(value).length > 0 && Object.values(value).every(isNumber))
      );
    case "number":
      return isNumber(value);
    case "switch":
      return typeof value === "boolean";
    case "text":
      return typeof value === "string";
    case "choice":
      return shape.options.includes(value as string);
    case "choices":
      return Array.isArray(value) && value.every((one) => shape.options.includes(one));
    case "group":
      return isKeyed(value);
    case "list":
      return Array.isArray(value);
    default:
      return true;
  }
}

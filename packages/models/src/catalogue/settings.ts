import { checkDataset, type Dataset } from "../dataset/dataset.js";
import { badOption, checkOptions } from "../options/checks.js";
import { flagOf, named, type OptionDeclaration } from "../options/declaration.js";
import { choiceOption } from "../options/kinds.js";
import {
  type GivenModelOptions,
  type ModelOptionName,
  type ModelSettings,
  modelOptions,
  type RecordedOption,
} from "../options/model-options.js";
import { allModels, defaultModel, definitionOf, type ModelName } from "./catalogue.js";

/** How units are scored. An option that the chosen model cannot honour is an error. */
export interface ModelOptions extends GivenModelOptions {
  /** Default: the paper's model. */
  readonly model?: ModelName;
}

/** The options with their defaults filled in. Those that do not apply to the model are left out. */
export interface Settings extends ModelSettings {
  /** The model that scores. */
  readonly model: ModelName;
}

type Declared = RecordedOption & { readonly name: string };

export const declaredModelOptions: readonly Declared[] = named<RecordedOption>(modelOptions);

export const modelChoice: OptionDeclaration = {
  name: "model",
  ...choiceOption(
    { label: "Model", help: "", placeholder: "name", default: defaultModel },
    Object.fromEntries(allModels.map((name) => [name, name])),
  ),
};

/** The options that a model honours, with its own defaults. */
export function optionsOfModel(model: ModelName): Declared[] {
  const honoured = { tolerance: {}, ...definitionOf(model).options };
  return declaredModelOptions
    .filter(({ name }) => name in honoured)
    .map((option) => ({ ...option, ...honoured[option.name as ModelOptionName] }));
}

/** The options that any of these models honours. Where the models differ, the help says how. */
export function optionsOfModels(models: readonly ModelName[]): OptionDeclaration[] {
  return declaredModelOptions.flatMap((option): OptionDeclaration[] => {
    const honouring = modelsHonouring(option.name).filter((model) => models.includes(model));
    const defaults = honouring.map(
      (model) => optionsOfModel(model).find(({ name }) => name === option.name)!.default,
    );
    if (honouring.length === 0) return [];
    const help =
      honouring.length === 1 && models.length > 1 ? `${honouring[0]}: ${option.help}` : option.help;
    if (new Set(defaults).size === 1) return [{ ...option, help, default: defaults[0] }];
    const exceptions = honouring.flatMap((model, m) =>
      defaults[m] === option.default ? [] : [`${defaults[m]} for ${model}`],
    );
    return [
      {
        ...option,
        help: `${help} (default: ${option.default}; ${exceptions.join(", ")})`,
        default: undefined,
      },
    ];
  });
}

function modelsHonouring(option: string): ModelName[] {
  return allModels.filter((model) => optionsOfModel(model).some(({ name }) => name === option));
}

/** The options that are given, but that none of these models honours. */
export function unhonouredOptions(models: readonly ModelName[], options: object): string[] {
  return declaredModelOptions
    .map(({ name }) => name)
    .filter((name) => Reflect.get(options, name) !== undefined)
    .filter((name) => !modelsHonouring(name).some((model) => models.includes(model)));
}

export function whereItApplies(option: string): string {
  return `${flagOf(option)} applies to ${modelsHonouring(option).join(" and ")} only`;
}

export function resolveSettings(dataset: Dataset, options: ModelOptions): Settings {
  checkDataset(dataset);
  checkOptions([modelChoice, ...declaredModelOptions], options);
  const { model = defaultModel } = options;
  const [foreign] = unhonouredOptions([model], options);
  if (foreign) {
    throw badOption(
      `${whereItApplies(foreign)}, not to the ${model} model. Leave it out, or choose another model.`,
    );
  }
  const settled = optionsOfModel(model).map(({ name, default: usual, settle }) => {
    const value: unknown = Reflect.get(options, name) ?? usual;
    return [name, settle ? settle(value, dataset) : value];
  });
  return { model, ...Object.fromEntries(settled.filter(([, value]) => value !== undefined)) };
}

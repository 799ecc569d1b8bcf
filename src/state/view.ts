import { create } from 'zustand';
import { numberFault, type NumberRule } from '../core/numberRule';
import { DEFAULT_VIEW, type SettingValue, type View } from '../io/document/plantDocument';

export const useView = create<View>(() => DEFAULT_VIEW);

export const showTab = (tab: string): void => useView.setState({ tab });

/** Goes to a view of a tab. The setting is named here because features cannot import each other. */
export const showTabAt = (tab: string, view: string): void =>
  useView.setState(({ settings }) => ({ tab, settings: { ...settings, [`${tab}.view`]: view } }));

/** A named choice that is saved, shared in links and set by lessons. Names are released forms: never rename one. */
export interface Setting<Value extends SettingValue> {
  readonly name: string;
  /** Whatever a link or storage holds, this gives a valid value. */
  read(settings: View['settings']): Value;
  get(): Value;
  set(value: Value): void;
}

function defineSetting<Value extends SettingValue>(
  name: string,
  fallback: Value,
  isValid: (value: SettingValue) => boolean = () => true,
): Setting<Value> {
  const read = (settings: View['settings']) => {
    const value = settings[name];
    return typeof value === typeof fallback && isValid(value!) ? (value as Value) : fallback;
  };
  return {
    name,
    read,
    get: () => read(useView.getState().settings),
    set(value) {
      const others = Object.entries(useView.getState().settings).filter(([other]) => other !== name);
      useView.setState({
        settings: Object.fromEntries(value === fallback ? others : [...others, [name, value]]),
      });
    },
  };
}

/** The first choice is the default. */
export const choiceSetting = <const Choice extends string>(
  name: string,
  choices: readonly [Choice, ...Choice[]],
) => defineSetting<Choice>(name, choices[0], (value) => choices.includes(value as Choice));

export const numberSetting = (name: string, fallback: number, rule: NumberRule) =>
  defineSetting<number>(name, fallback, (value) => numberFault(Number(value), rule) === undefined);

export const switchSetting = (name: string, fallback = false) => defineSetting<boolean>(name, fallback);

export const textSetting = (name: string, fallback = '') => defineSetting<string>(name, fallback);

export const useSetting = <Value extends SettingValue>(setting: Setting<Value>): Value =>
  useView(({ settings }) => setting.read(settings));

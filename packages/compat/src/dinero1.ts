import { factory } from './dinero1/factory.js';
import type {
  Currency,
  Dinero,
  DineroObject,
  ExchangeRatesApiOptions,
  Factory,
  Options,
  RoundingMode,
} from './dinero1/types.js';

export { fromMoney, toMoney } from './dinero1/bridge.js';
export type {
  Currency,
  Dinero,
  DineroObject,
  ExchangeRatesApiOptions,
  Options,
  RoundingMode,
} from './dinero1/types.js';

/** Makes an object, and holds the globals and the static functions. */
const DineroFactory: Factory = factory;

// Inside the namespace its own names hide these, and bundling the types drops an import's alias.
interface Types {
  Currency: Currency;
  Dinero: Dinero;
  DineroObject: DineroObject;
  ExchangeRatesApiOptions: ExchangeRatesApiOptions;
  Options: Options;
  RoundingMode: RoundingMode;
}

// So that one default import also names the types, as in `Dinero.Currency`.
declare namespace DineroFactory {
  export type Currency = Types['Currency'];
  export type Dinero = Types['Dinero'];
  export type DineroObject = Types['DineroObject'];
  export type ExchangeRatesApiOptions = Types['ExchangeRatesApiOptions'];
  export type Options = Types['Options'];
  export type RoundingMode = Types['RoundingMode'];
}

export default DineroFactory;

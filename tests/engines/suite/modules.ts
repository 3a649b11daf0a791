import * as root from 'exactmoney';
import * as bigint from 'exactmoney/bigint';
import * as bigjs from 'exactmoney/bigjs';
import * as checkout from 'exactmoney/checkout';
import * as currencies from 'exactmoney/currencies';
import * as decimal from 'exactmoney/decimal';
import * as display from 'exactmoney/display';
import * as float from 'exactmoney/float';
import * as payments from 'exactmoney/payments';
import * as storage from 'exactmoney/storage';
import type { Library } from './library.js';

const namespaces = { bigint, bigjs, checkout, currencies, decimal, display, float, payments, storage };

export const modules = { ...root, ...namespaces } as Library;

import {
  type Currency,
  isPositive,
  isZero,
  lessThan,
  money,
  multiply,
  subtract,
  toMinorUnits,
} from 'exactmoney/bigint';
import { BTC, ETH, SOL } from 'exactmoney/currencies';
import { contractOf, keyOf } from './assets';
import { TRANSFER_GAS } from './figures';
import { InputError } from './input-error';
import type { Amount, Wallet } from './wallet';

export type Transfer =
  | { outcome: 'sent'; sent: Amount; fee: Amount; left: Amount[] }
  | { outcome: 'empty' }
  | { outcome: 'short'; fee: Amount; funds: Amount };

/** In Ethereum's own coin: `1/native` where the wallet holds that, or else ETH. */
export function gasFee({
  gasPrice,
  gasLimit = TRANSFER_GAS,
  contracts,
  balances,
}: Wallet): Amount | undefined {
  const native = contracts.get('1/native');
  const currency = native && balances.has(native.code) ? native : ETH;
  return gasPrice && multiply(money({ amount: toMinorUnits(gasPrice), currency }), gasLimit);
}

function feeFor(wallet: Wallet, currency: Currency): Amount {
  const code = keyOf(currency);
  const chain = contractOf(currency)?.chainId ?? '1';
  if (code === SOL.code || chain !== '1')
    throw new InputError('This example knows the fees of Ethereum and Bitcoin only.');
  if (code === BTC.code) {
    if (wallet.btcFee) return wallet.btcFee;
    throw new InputError('Sending BTC needs its fee: add --btc-fee SATOSHIS.');
  }
  const fee = gasFee(wallet);
  if (!fee) throw new InputError(`Sending ${code} needs a gas price: add --gas-price GWEI.`);
  if (code !== keyOf(fee.currency) && (wallet.gasLimit ?? TRANSFER_GAS) === TRANSFER_GAS)
    throw new InputError(
      `Sending ${code} takes more than ${TRANSFER_GAS} gas: add --gas-limit, such as 65000.`,
    );
  return fee;
}

/** A coin pays its own fee. A token is sent whole, and its fee comes from ETH. */
export function sendAll(wallet: Wallet, currency: Currency): Transfer {
  const held = (of: Currency) => wallet.balances.get(of.code) ?? money('0', of);
  const fee = feeFor(wallet, currency);
  const balance = held(currency);
  const funds = held(fee.currency);
  if (isZero(balance)) return { outcome: 'empty' };
  if (lessThan(funds, fee)) return { outcome: 'short', fee, funds };

  const afterFee = subtract(funds, fee);
  if (fee.currency.code !== currency.code)
    return { outcome: 'sent', sent: balance, fee, left: [money('0', currency), afterFee] };
  if (!isPositive(afterFee)) return { outcome: 'short', fee, funds };
  return { outcome: 'sent', sent: afterFee, fee, left: [money('0', currency)] };
}

import { type Currency, isPositive, isZero, lessThan, money, multiply, subtract } from 'exactmoney/bigint';
import { BTC, ETH, SOL } from 'exactmoney/currencies';
import { TRANSFER_GAS } from './figures';
import { InputError } from './input-error';
import type { Amount, Wallet } from './wallet';

export type Transfer =
  | { outcome: 'sent'; sent: Amount; fee: Amount; left: Amount[] }
  | { outcome: 'empty' }
  | { outcome: 'short'; fee: Amount; funds: Amount };

export function gasFee({ gasPrice, gasLimit = TRANSFER_GAS }: Wallet): Amount | undefined {
  return gasPrice && multiply(gasPrice, gasLimit);
}

function feeFor(wallet: Wallet, { code }: Currency): Amount {
  if (code === SOL.code) throw new InputError('This example knows the fees of Ethereum and Bitcoin only.');
  if (code === BTC.code) {
    if (wallet.btcFee) return wallet.btcFee;
    throw new InputError('Sending BTC needs its fee: add --btc-fee SATOSHIS.');
  }
  const fee = gasFee(wallet);
  if (!fee) throw new InputError(`Sending ${code} needs a gas price: add --gas-price GWEI.`);
  if (code !== ETH.code && (wallet.gasLimit ?? TRANSFER_GAS) === TRANSFER_GAS)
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

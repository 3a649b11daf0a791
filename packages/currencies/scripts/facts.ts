// Facts that none of the source packages holds. Everything else comes from them: see collect.ts.

type Withdrawn = readonly [code: string, number: string, month: string, name: string, exponent?: number];

/**
 * Numbers and months are from ISO 4217 List Three of 2026-01-01; a code that several countries gave up has
 * the last month. Names follow CLDR's English ones.
 *
 * List Three gives no decimals. A row without an exponent takes it from the packages; the other exponents
 * are those of OpenJDK 17's `java.util.Currency`, which keeps ISO's minor units after a code is withdrawn.
 */
export const withdrawn: readonly Withdrawn[] = [
  ['ADP', '020', '2003-07', 'Andorran Peseta', 0],
  ['AFA', '004', '2003-01', 'Afghan Afghani', 2],
  ['ANG', '532', '2025-03', 'Netherlands Antillean Guilder'],
  ['ATS', '040', '2002-03', 'Austrian Schilling', 2],
  ['AZM', '031', '2005-12', 'Azerbaijani Manat', 2],
  ['BEF', '056', '2002-03', 'Belgian Franc', 0],
  ['BGL', '100', '2003-11', 'Bulgarian Hard Lev', 2],
  ['BGN', '975', '2026-01', 'Bulgarian Lev'],
  ['BYR', '974', '2017-01', 'Belarusian Ruble', 0],
  ['CSD', '891', '2006-10', 'Serbian Dinar', 2],
  ['CUC', '931', '2021-06', 'Cuban Convertible Peso'],
  ['CYP', '196', '2008-01', 'Cypriot Pound', 2],
  ['DEM', '276', '2002-03', 'German Mark', 2],
  ['EEK', '233', '2011-01', 'Estonian Kroon', 2],
  ['ESP', '724', '2002-03', 'Spanish Peseta', 0],
  ['FIM', '246', '2002-03', 'Finnish Markka', 2],
  ['FRF', '250', '2002-03', 'French Franc', 2],
  ['GHC', '288', '2008-01', 'Ghanaian Cedi', 2],
  ['GRD', '300', '2002-03', 'Greek Drachma', 0],
  ['GWP', '624', '1997-05', 'Guinea-Bissau Peso', 2],
  ['HRK', '191', '2023-01', 'Croatian Kuna'],
  ['IEP', '372', '2002-03', 'Irish Pound', 2],
  ['ITL', '380', '2002-03', 'Italian Lira', 0],
  ['LTL', '440', '2014-12', 'Lithuanian Litas', 2],
  ['LUF', '442', '2002-03', 'Luxembourgian Franc', 0],
  ['LVL', '428', '2014-01', 'Latvian Lats', 2],
  ['MGF', '450', '2004-12', 'Malagasy Franc', 0],
  ['MRO', '478', '2017-12', 'Mauritanian Ouguiya', 2],
  ['MTL', '470', '2008-01', 'Maltese Lira', 2],
  ['MZM', '508', '2006-06', 'Mozambican Metical', 2],
  ['NLG', '528', '2002-03', 'Dutch Guilder', 2],
  ['PTE', '620', '2002-03', 'Portuguese Escudo', 0],
  ['RUR', '810', '2004-01', 'Russian Ruble', 2],
  ['SDD', '736', '2007-07', 'Sudanese Dinar', 2],
  ['SIT', '705', '2007-01', 'Slovenian Tolar', 2],
  ['SKK', '703', '2009-01', 'Slovak Koruna', 2],
  ['SLL', '694', '2023-12', 'Sierra Leonean Leone'],
  ['SRG', '740', '2003-12', 'Surinamese Guilder', 2],
  ['STD', '678', '2017-12', 'São Tomé & Príncipe Dobra', 2],
  ['TMM', '795', '2009-01', 'Turkmenistani Manat', 2],
  ['TRL', '792', '2005-12', 'Turkish Lira', 0],
  ['USS', '998', '2014-03', 'US Dollar (Same day)'],
  ['VEB', '862', '2008-01', 'Venezuelan Bolívar', 2],
  ['VEF', '937', '2018-08', 'Venezuelan Bolívar Fuerte', 2],
  ['YUM', '891', '2003-07', 'Yugoslavian New Dinar', 2],
  ['ZMK', '894', '2012-12', 'Zambian Kwacha', 2],
  ['ZWD', '716', '2008-08', 'Zimbabwean Dollar', 2],
  ['ZWL', '932', '2024-09', 'Zimbabwean Dollar'],
  ['ZWR', '935', '2009-06', 'Zimbabwean Dollar', 2],
];

/** Decimals on each token's own chain; for USDC, USDT and DAI, those of the contract on Ethereum. */
export const tokens: readonly (readonly [code: string, name: string, exponent: number])[] = [
  ['BTC', 'Bitcoin', 8],
  ['DAI', 'Dai', 18],
  ['ETH', 'Ether', 18],
  ['SOL', 'Solana', 9],
  ['USDC', 'USD Coin', 6],
  ['USDT', 'Tether USD', 6],
];

/**
 * Funds that the List One in `currency-codes` (2024-06-25) does not mark: ISO has marked UYW and XAD since,
 * and USS, the same-day twin of the fund USN, had left the list by then.
 */
export const unmarkedFunds: readonly string[] = ['USS', 'UYW', 'XAD'];

/** ISO 4217 has no mark that tells these from its other codes without decimals. */
export const metals: readonly string[] = ['XAG', 'XAU', 'XPD', 'XPT'];

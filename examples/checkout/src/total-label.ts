/** What a spreadsheet's summary row says that it holds. A bare "Total" may be before tax or after it. */
export type Claim = 'total' | 'net' | 'gross' | 'tax';

const words = (list: string) => new Set(list.split(' '));

// English, German, French, Spanish, Portuguese, Italian, Dutch, Nordic, Polish, Russian, Japanese, Chinese and Korean.
const TOTAL = words(
  'total totals subtotal sum due summe gesamt gesamtsumme gesamtbetrag zwischensumme endbetrag rechnungsbetrag ' +
    'somme totale subtotale totaal subtotaal summa totalt razem suma итого всего 合計 小計 総計 合计 小计 总计 합계 소계',
);
const NET = words(
  'net netto nettobetrag nettosumme neto ht imponibile excl excluding ex exkl ohne before sin hors',
);
const GROSS = words('gross brutto bruttobetrag bruttosumme bruto ttc incl including inc inkl with after con');
const TAX = words('tax taxes vat gst mwst ust mehrwertsteuer umsatzsteuer tva iva btw moms ндс 消費税');
const FILLER = words(
  'grand sub order invoice amount balance sales of at zzgl sous général general geral montant',
);

/** Every word must belong to such a label, so "Total Care toothpaste" is none. `codes` are the order's currencies. */
export function claimOf(label: string, codes: readonly string[]): Claim | undefined {
  const all = wordsOf(label).filter((word) => !FILLER.has(word) && !codes.includes(word.toUpperCase()));
  if (all.length === 0 || !all.every((word) => [TOTAL, NET, GROSS, TAX].some((set) => set.has(word))))
    return undefined;
  const has = (set: Set<string>) => all.some((word) => set.has(word));
  // "incl. VAT" alone heads the tax that a total contains.
  if (has(TAX) && !has(TOTAL)) return 'tax';
  return has(NET) ? 'net' : has(GROSS) ? 'gross' : has(TAX) ? 'tax' : 'total';
}

export function wordsOf(label: string): string[] {
  return (
    label
      .normalize('NFKC')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

export const mentionsTotal = (name: string): boolean => wordsOf(name).some((word) => TOTAL.has(word));

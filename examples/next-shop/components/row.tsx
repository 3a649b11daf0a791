import type { Money, Snapshot } from 'exactmoney';
import { show } from '@/lib/locale';

type Props = { label: string; amount: Money | Snapshot; onRemove?: () => void };

export function Row({ label, amount, onRemove }: Props) {
  return (
    <div>
      <dt>
        <span>{label}</span>
        {onRemove && (
          <button className="remove" aria-label={`Remove ${label}`} onClick={onRemove}>
            Remove
          </button>
        )}
      </dt>
      <dd>
        <span>{show(amount)}</span>
      </dd>
    </div>
  );
}

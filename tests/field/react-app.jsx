// A page around MoneyInput, for the server and the browser. A test describes it in plain data.
import { money, toSnapshot } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { getCurrency } from 'exactmoney/currencies';
import { MoneyInput } from 'exactmoney/react';
import { startTransition, StrictMode, Suspense, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { Controller, useForm } from 'react-hook-form';

/** `'5 USD'` as money, made anew for each render. */
function amount(text) {
  if (typeof text !== 'string') return text;
  const [digits, code = 'USD'] = text.split(' ');
  return money(digits, getCurrency(code));
}

const ECHOES = {
  money: (value) => value,
  snapshot: (value) => value && toSnapshot(value),
  optional: (value) => value ?? undefined,
};

function Wait({ forever }) {
  if (forever) throw new Promise(() => {});
  return null;
}

function Plain(first) {
  const [all, setAll] = useState(first);
  const { echo, late, saved, suspended, big, key_: key, currency = 'USD', ...props } = all;
  const merge = (next) => setAll((now) => ({ ...now, ...next }));
  useEffect(() => void (window.change = (next) => flushSync(() => merge(next))), []);

  function onChange(value, state) {
    changes.push(value?.toString() ?? state.error?.reason ?? state.status);
    window.last = value;
    const answer = () => merge({ value: ECHOES[echo](value) });
    if (late) delayed.push(() => flushSync(answer));
    else if (echo) answer();
  }
  async function save(data) {
    sent.push(data.get('price'));
    await Promise.resolve();
    startTransition(() => merge(saved));
  }
  return (
    <form action={saved && save} onSubmit={saved ? undefined : (event) => event.preventDefault()}>
      <Suspense>
        <MoneyInput
          key={key}
          name="price"
          locale="en-US"
          {...props}
          ref={(box) => void (window.box = box)}
          money={big && bigMoney}
          currency={getCurrency(currency)}
          value={amount(props.value)}
          defaultValue={amount(props.defaultValue)}
          onChange={onChange}
        />
        <Wait forever={suspended} />
      </Suspense>
      <button id="send">Send</button>
      <button id="restore" type="reset">
        Reset
      </button>
    </form>
  );
}

function Hooked({ value, ...props }) {
  const form = useForm({ defaultValues: { price: amount(value) } });
  useEffect(() => void Object.assign(window, { form, amount, change() {} }));
  return (
    <form
      noValidate
      data-dirty={form.formState.isDirty}
      onSubmit={form.handleSubmit(({ price }) => sent.push(String(price)))}
    >
      <Controller
        name="price"
        control={form.control}
        rules={{ required: true }}
        render={({ field }) => (
          <MoneyInput {...field} {...props} currency={getCurrency('USD')} locale="en-US" />
        )}
      />
      <button id="send">Send</button>
    </form>
  );
}

export const app = ({ hooked, ...props }) => (
  <StrictMode>{hooked ? <Hooked {...props} /> : <Plain {...props} />}</StrictMode>
);

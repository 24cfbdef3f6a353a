import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { assetName, inWords } from '../format.ts';
import { useLoaded } from '../loading.ts';
import { Await } from './states.tsx';

/** A submitted form. */
export interface Entries {
  /** Trimmed, and empty if the field is. */
  text(name: string): string;
  all(name: string): string[];
}

export function entriesOf(event: SubmitEvent): Entries {
  event.preventDefault();
  const data = new FormData(event.currentTarget as HTMLFormElement);
  return { text: (name) => String(data.get(name) ?? '').trim(), all: (name) => data.getAll(name).map(String) };
}

interface FieldProps {
  label: string;
  name: string;
  hint?: string;
  optional?: boolean;
  secret?: boolean;
  defaultValue?: string;
  placeholder?: string;
  inputMode?: 'decimal' | 'numeric' | 'email' | 'url';
}

export function Field({ label, hint, optional, secret, ...input }: FieldProps): VNode {
  const id = useId();
  const common = {
    id,
    required: !optional,
    autocomplete: 'off',
    autocapitalize: 'off' as const,
    spellcheck: false,
    'aria-describedby': hint && `${id}-hint`,
    ...input,
  };
  return (
    <div class="field">
      <label for={id}>
        {label} {optional && <span>(optional)</span>}
      </label>
      {secret ? <input type="password" {...common} /> : <input type="text" {...common} />}
      {hint && <p id={`${id}-hint`}>{hint}</p>}
    </div>
  );
}

interface SelectProps {
  label: string;
  /** Each value, and how it reads. */
  options: [value: string, text: string][];
  name?: string;
  onChoose?(value: string): void;
}

export function Select({ label, options, name, onChoose }: SelectProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} name={name} onChange={(event) => onChoose?.(event.currentTarget.value)}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Filter<Value extends string>({
  label,
  values,
  onChoose,
}: {
  label: string;
  values: (Value | null)[];
  onChoose(value: Value | undefined): void;
}): VNode {
  const options = [...new Set(values)].flatMap((value): SelectProps['options'] =>
    value ? [[value, inWords(value)]] : [],
  );
  return (
    <Select
      label={label}
      options={[['', 'All'], ...options]}
      onChoose={(value) => onChoose((value as Value) || undefined)}
    />
  );
}

/** Read it with `chosenAsset`. */
export function AssetSelect(): VNode {
  const currencies = useLoaded('currencies', (client) => client.currencies.list());
  // Tokens first: they are what merchants mostly price in.
  return (
    <Await loaded={currencies}>
      {(all) => (
        <Select
          label="Asset"
          name="asset"
          options={all
            .toSorted((a, b) => Number(!a.contract_address) - Number(!b.contract_address))
            .map((asset) => [`${asset.currency} ${asset.network}`, assetName(asset)])}
        />
      )}
    </Await>
  );
}

export function chosenAsset(entries: Entries): { currency: string; network: string } {
  const [currency = '', network = ''] = entries.text('asset').split(' ');
  return { currency, network };
}

import { Pin } from 'lucide-react';
import { useState, type SubmitEvent } from 'react';
import { useAnswerIsStale } from '../../../state/answer';
import { useDocument } from '../../../state/document';
import { notify } from '../../../state/messages';
import { Button } from '../../../ui/Button';
import { Checkbox } from '../../../ui/Checkbox';
import { TextField } from '../../../ui/Field';
import { Hint } from '../../../ui/Note';
import { showView } from '../settings';
import { freeName, MAX_SCENARIOS, nameFault, pin } from './actions';

function usePinning() {
  const scenarios = useDocument((document) => document.scenarios);
  const isFull = scenarios.length >= MAX_SCENARIOS;
  // A stale answer belongs to other weights than those that would be pinned with it.
  return { scenarios, isFull, isReady: !useAnswerIsStale() && !isFull };
}

/** Pins at a stroke, under a name that can be changed later. */
export function PinButton({ whose }: { whose: 'best' | 'own' }) {
  const { scenarios, isFull, isReady } = usePinning();
  const pinNow = () => {
    if (!isReady) return;
    const name = freeName(scenarios);
    pin(name, whose);
    notify({ text: `Pinned as “${name}”.`, action: { label: 'Compare', run: () => showView('scenarios') } });
  };
  return (
    <Button
      icon={Pin}
      look="quiet"
      disabled={isFull}
      aria-disabled={!isReady}
      className="ml-auto max-sm:hidden"
      onClick={pinNow}
    >
      Pin as a scenario
    </Button>
  );
}

export function PinForm() {
  const { scenarios, isFull, isReady } = usePinning();
  const [name, setName] = useState('');
  const [withOwn, setWithOwn] = useState(false);
  const hasOwn = useDocument(({ ownLayout }) => ownLayout !== null);
  const fault = nameFault(scenarios, name);
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    if (!isReady || fault) return;
    pin(name || freeName(scenarios), withOwn ? 'own' : 'best');
    setName('');
  };
  return (
    <form onSubmit={submit} className="flex flex-col gap-1">
      <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-2">
        <TextField
          label="Name for the present state"
          hideLabel
          placeholder={freeName(scenarios)}
          maxLength={60}
          value={name}
          onChange={setName}
          className="w-full"
        />
        <Button type="submit" look="primary" icon={Pin} disabled={isFull} aria-disabled={!isReady}>
          Pin
        </Button>
      </div>
      {fault && (
        <p role="alert" className="text-xs wrap-anywhere text-bad">
          {fault}
        </p>
      )}
      {hasOwn && (
        <Checkbox checked={withOwn} onChange={setWithOwn}>
          With your layout, not the best
        </Checkbox>
      )}
      {isFull && <Hint>A plant keeps {MAX_SCENARIOS} scenarios. Remove one to pin another.</Hint>}
    </form>
  );
}

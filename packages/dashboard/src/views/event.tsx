import type { Schemas } from '@tillgate/client';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatTime } from '../format.ts';
import { useRows } from '../loading.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Related } from '../ui/related.tsx';
import { Task, type TaskProps } from '../ui/task.tsx';
import { Copyable, Facts, Status, Time } from '../ui/values.tsx';

/** An attempt is logged only when it ends, which may take as long as the endpoint's time limit. */
const LOOK_AGAIN_MS = [1000, 3000, 8000, 20_000];

function outcomeOf(delivery: Schemas['WebhookDelivery']): string {
  const { attempt, response_status, error, duration_ms, created_at, next_attempt_at } = delivery;
  const answer = response_status ? `HTTP ${response_status} in ${duration_ms} ms` : error;
  const next = next_attempt_at && `Next due ${formatTime(next_attempt_at)}`;
  return [`Attempt ${attempt}`, formatTime(created_at), answer, next].filter(Boolean).join(' · ');
}

export function EventDrawer({ event, onClose }: { event: Schemas['Event']; onClose(): void }): VNode {
  const [sent, setSent] = useState(0);
  const deliveries = useRows(event.id, (client, paging) => client.events.deliveries(event.id, paging));
  useEffect(() => {
    const timers = sent ? LOOK_AGAIN_MS.map((delayMs) => setTimeout(deliveries.retry, delayMs)) : [];
    return () => timers.forEach(clearTimeout);
  }, [sent]);

  const redeliver: TaskProps['run'] = async (client, options) => {
    const { length } = (await client.events.redeliver(event.id, {}, options)).endpoint_ids;
    setSent(sent + 1);
    return length
      ? `Sending it to ${length} ${length === 1 ? 'endpoint' : 'endpoints'}.`
      : 'No active endpoint takes this type of event.';
  };

  return (
    <Dialog drawer title={event.type} onClose={onClose}>
      <div class="actions">
        <Task verb="Redeliver" icon="refresh" run={redeliver} />
      </div>
      <Facts of={{ Created: <Time value={event.created_at} />, Id: <Copyable text={event.id} name="id" whole /> }} />
      <Related title="Deliveries" rows={deliveries} none="No attempt has ended yet.">
        {(delivery) => (
          <>
            <code>{delivery.url}</code>
            <Status value={delivery.status} />
            <span class="muted">{outcomeOf(delivery)}</span>
            {delivery.status === 'failed' && delivery.response_body && (
              <pre class="muted">{delivery.response_body}</pre>
            )}
          </>
        )}
      </Related>
      <section>
        <h3>Payload</h3>
        <pre>{JSON.stringify(event, null, 2)}</pre>
      </section>
    </Dialog>
  );
}

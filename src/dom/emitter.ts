import { didYouMean, quote, Report } from '../diagnostics.js';
import { type ChartEvents, type EventName, eventNames, type EventQuery, type Handler } from './events.js';

interface Subscription {
  name: EventName;
  handler: unknown;
  receive(event: never): void;
  cancel(): void;
}

/** Calls a handler as often as a query allows. */
function paced<Name extends EventName>(
  handler: Handler<Name>,
  { filter, throttle, debounce }: EventQuery<Name>,
): Pick<Subscription, 'receive' | 'cancel'> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: ChartEvents[Name] | undefined;
  const flush = (): void => {
    const event = waiting;
    waiting = undefined;
    timer = event && !debounce ? setTimeout(flush, throttle) : undefined;
    if (event) handler(event);
  };
  return {
    receive(event: ChartEvents[Name]) {
      if (filter && !filter(event)) return;
      if (!debounce && !throttle) return handler(event);
      waiting = event;
      if (debounce) {
        clearTimeout(timer);
        timer = setTimeout(flush, debounce);
      } else if (timer === undefined) flush();
    },
    cancel: () => clearTimeout(timer),
  };
}

export class Emitter {
  readonly #subscriptions = new Set<Subscription>();

  on<Name extends EventName>(name: Name, query: EventQuery<Name>, handler: Handler<Name>): () => void {
    const report = new Report();
    if (!eventNames.includes(name)) {
      const fix = didYouMean(String(name), eventNames) || ` Use one of ${eventNames.join(', ')}.`;
      report.fail('bad-value', 'on', `${quote(name)} is not an event.${fix}`);
    }
    if (typeof handler !== 'function')
      report.fail('bad-value', 'on', `The handler of ${quote(name)} is ${quote(handler)}, not a function.`);
    const subscription = { name, handler, ...paced(handler, query) };
    this.#subscriptions.add(subscription);
    return () => this.#remove((other) => other === subscription);
  }

  /** Without a handler, every handler of the event; without a name, of every event. */
  off(name?: EventName, handler?: unknown): void {
    this.#remove((own) => own.name === (name ?? own.name) && own.handler === (handler ?? own.handler));
  }

  /** The event is made only if someone listens, as it may list many rows. */
  emit<Name extends EventName>(name: Name, make: () => ChartEvents[Name]): void {
    let event: ChartEvents[Name] | undefined;
    for (const subscription of [...this.#subscriptions]) {
      if (subscription.name !== name || !this.#subscriptions.has(subscription)) continue;
      try {
        subscription.receive((event ??= make()) as never);
      } catch (error) {
        // As with DOM events, one handler's fault stops neither the others nor the chart.
        (globalThis.reportError ?? console.error)(error);
      }
    }
  }

  #remove(matches: (subscription: Subscription) => boolean): void {
    for (const subscription of this.#subscriptions) {
      if (!matches(subscription)) continue;
      subscription.cancel();
      this.#subscriptions.delete(subscription);
    }
  }
}

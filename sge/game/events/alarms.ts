/** The frames left until each alarm, by any id. */
export type Alarms = Map<unknown, number>;

/** A game, a room or an object, as its alarms see it. */
interface AlarmOwner {
  readonly alarms: Alarms;
  event_alarm(alarm_id: unknown): void;
}

/** Counts alarms down and fires those that are due. A handler may set or cancel any of them, or replace them all. */
export function runAlarms(alarms: Alarms, frames: number, owner: AlarmOwner): void {
  let due: unknown[] | null = null;
  for (const id of alarms.keys()) {
    const left = alarms.get(id)! - frames;
    alarms.set(id, left);
    if (left <= 0) (due ??= []).push(id);
  }
  if (due === null) return;
  for (const id of due) if (owner.alarms.get(id)! <= 0 && owner.alarms.delete(id)) owner.event_alarm(id);
}

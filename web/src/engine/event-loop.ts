/** Gives a function that has the task run once the messages that are waiting have been read. */
export type Later = (task: () => void) => () => void;

/** Timers would be throttled, so a worker sends itself a message. */
const byMessage: Later = (task) => {
  const channel = new MessageChannel();
  channel.port1.onmessage = task;
  return () => channel.port2.postMessage(null);
};

/**
 * A function that sets a worker going. `work` does one slice, and says whether there is more to do.
 *
 * The first slice starts at once, and each further one after the messages that are waiting. It waits as seldom as it
 * can, because WebKit passes each message through another process.
 */
export function inSlices(work: () => boolean, later: Later = byMessage): () => void {
  let going = false;
  const slice = () => {
    going = true;
    going = work();
    if (going) again();
  };
  const again = later(slice);
  return () => {
    if (!going) slice();
  };
}

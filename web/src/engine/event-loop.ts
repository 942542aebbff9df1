/** A function that runs `action` once, after the messages that are waiting. Timers would be throttled. */
export function soon(action: () => void): () => void {
  const channel = new MessageChannel();
  let scheduled = false;
  channel.port1.onmessage = () => {
    scheduled = false;
    action();
  };
  return () => {
    if (!scheduled) channel.port2.postMessage(null);
    scheduled = true;
  };
}

/** What a frame tells the course system around it. docs/teaching.md describes the messages. */

export function tellHost(content: Element): void {
  if (parent === self) return;
  let told = 0;
  new ResizeObserver(() => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (!height || height === told) return;
    told = height;
    // Some hosts read an object, and others only JSON.
    const message = { subject: "lti.frameResize", height };
    for (const form of [message, JSON.stringify(message)]) parent.postMessage(form, "*");
  }).observe(content);
  content.addEventListener("primality-score", (event) => {
    const { score, ...state } = (event as CustomEvent).detail;
    parent.postMessage(
      { subject: "SPLICE.reportScoreAndState", message_id: `${Math.random()}`, score, state },
      "*",
    );
  });
}

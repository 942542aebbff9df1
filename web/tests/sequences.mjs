// Tabs of one browser add to one record, at random. Messages between them come late or never, and storage fills up.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const start = new Function(
  "globalThis",
  "localStorage",
  "BroadcastChannel",
  "addEventListener",
  "Date",
  readFileSync(process.argv[2], "utf8"),
);

function sequence(seed) {
  let state = seed;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
  const items = new Map();
  let [full, time, post, count] = [false, 1e12, [], 0];
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (full) throw new Error("full");
      items.set(key, text);
    },
  };
  const tabs = [];
  function open() {
    const [tab, skew] = [{}, below(3) * 1000];
    class Channel {
      constructor() {
        tab.channel = this;
      }
      postMessage(data) {
        post.push(...tabs.filter((other) => other !== tab).map((other) => [other, data]));
      }
    }
    start(tab, storage, Channel, () => {}, { now: () => time - skew });
    tab.work = tab.Work.named("a");
    return Object.assign(tab, {
      code: new tab.Place(tab.work, "code"),
      quiz: new tab.Place(tab.work, "quiz"),
      unsaved: [],
    });
  }
  const deliver = () => {
    const [[tab, data]] = post.splice(below(post.length), 1);
    if (tabs.includes(tab)) tab.channel.onmessage({ data });
  };
  const hasText = (text) => (tab) =>
    [tab.code.text, ...tab.code.earlier.map((each) => each.text)].some((each) => each.startsWith(text));

  // Each of these gives what must hold ever after, once the tab has called it saved.
  const moves = [
    (tab) => {
      const [key, text] = [`q${below(4)}`, `${++count}`];
      const tries = tab.quiz.tried[0]?.tries ?? {};
      tab.quiz.add({ tried: [{ tries: { ...tries, [key]: [...(tries[key] ?? []), text] } }] });
      return (other) => other.quiz.tried.some((each) => each.tries[key]?.includes(text));
    },
    (tab) => {
      const text = `${tab.code.text}line ${++count}, which is long enough to be missed\n`;
      tab.code.type(text);
      return hasText(text);
    },
    (tab) => void tab.code.type(""),
    (tab) => void tab.code.replace(`starter ${++count}, which is as long as a line\n`),
    (tab) => void tab.code.undo(),
    (tab) => {
      const score = ++count / 1000;
      tab.code.check(tab.code.text, score);
      assert.equal(tab.code.checked.score, score);
      return (other) => other.code.piece.checks.some((each) => each.score === score);
    },
    (tab) => void tabs.splice(tabs.indexOf(tab), 1, open()),
    () => {
      full = !full;
    },
    () => void (post.length && deliver()),
    () => void post.splice(below(post.length), 1),
  ];
  const promised = [];
  tabs.push(open(), open(), open());
  for (let step = 0; step < 50; step++) {
    time += below(2) * below(100_000);
    const tab = tabs[below(3)];
    tab.unsaved.push(moves[below(moves.length)](tab) ?? (() => true));
    if (tab.work.saved && tabs.includes(tab)) promised.push(...tab.unsaved.splice(0));
    const visitor = open();
    assert(
      promised.every((holds) => holds(visitor)),
      `Saved work is missing, with seed ${seed} at step ${step}.`,
    );
  }
  full = false;
  for (const tab of tabs) tab.work.add({});
  for (let messages = 0; post.length; deliver()) assert(++messages < 5000, "The tabs never fall silent.");
  const all = [...tabs, open()];
  assert.equal(
    new Set(all.map((tab) => JSON.stringify(tab.work.pieces))).size,
    1,
    `The tabs differ, with seed ${seed}.`,
  );
  assert(tabs.every((tab) => tab.work.saved && tab.unsaved.every((holds) => holds(all[3]))));
}

for (let seed = 1; seed <= 100; seed++) sequence(seed);

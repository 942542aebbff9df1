// A course system's side of the page. With `refusing`, its commits fail. With `cut`, they are lost, as with no network.
window.errors = [];

window.launch = (rules, attempt, values, address) => {
  const api = new Scorm12API({ autocommit: false, logLevel: 5, selfReportSessionTime: false });
  api.loadFromFlattenedJSON(
    Object.fromEntries(Object.entries(values).map(([name, value]) => [`cmi.${name}`, value])),
  );
  const now = { "core.lesson_status": "not attempted", ...values };
  const sent = { ...now };
  const post = (changes) => navigator.onLine && !window.cut && toServer(attempt, changes);

  // Moodle sends what has changed since it last sent, whether or not that arrived.
  const commit = () => {
    if (rules === "edx") return "true";
    const changes = Object.entries(now).filter(([name, value]) => value !== sent[name]);
    Object.assign(sent, now);
    if (window.refusing) return "false";
    if (values["core.lesson_mode"] !== "review") post(Object.fromEntries(changes));
    return "true";
  };

  window.API = {
    LMSInitialize: (text) => api.LMSInitialize(text),
    LMSGetValue(name) {
      if (rules === "edx") return /student_id|suspend_data/.test(name) ? (now[name.slice(4)] ?? "") : "";
      return api.LMSGetValue(name);
    },
    LMSSetValue(name, value) {
      const answer = api.LMSSetValue(name, value);
      if (answer !== "true") errors.push([name, api.LMSGetLastError()]);
      else if (/suspend_data|status|raw|interactions/.test(name)) now[name.slice(4)] = value;
      if (rules === "edx") post({ [name.slice(4)]: value });
      return answer;
    },
    LMSCommit: commit,
    LMSFinish() {
      if (now["core.lesson_status"] === "not attempted") now["core.lesson_status"] = "completed";
      window.finished = true;
      return commit();
    },
  };
  const frame = Object.assign(document.createElement("iframe"), {
    src: address,
    title: "Activity",
    width: 900,
    height: 2200,
  });
  document.body.replaceChildren(frame);
};

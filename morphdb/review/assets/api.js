// Talks to the server. Addresses are relative, so each holds the token.

// A reloaded tab keeps its name, and with it its word and its undo. A duplicated one gets its own.
const name = sessionStorage.getItem("tab") ?? crypto.randomUUID();
sessionStorage.removeItem("tab");
addEventListener("pagehide", () => sessionStorage.setItem("tab", name));

const STOPPED = "The review has ended. Run “morphdb review” again, and open the address it prints.";

export class Failure extends Error {
  constructor(message, isRefusal) {
    super(message);
    this.isRefusal = isRefusal;
  }
}

export async function ask(action, fields = {}) {
  const response = await fetch(`api/${action}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ tab: name, ...fields }),
  }).catch(() => null);
  if (!response) throw new Failure(STOPPED, false);
  if (!response.ok) throw new Failure(await response.text(), response.status === 400);
  return response.json();
}

// For questions that the next one outdates: one is under way at a time, and only the last is shown.
export function latest(action, show) {
  let wanted = null;
  let running = null;
  async function run() {
    while (wanted) {
      const fields = wanted;
      const reply = await ask(action, fields).catch(() => null);
      if (wanted === fields) {
        wanted = null;
        show(reply, fields);
      }
    }
    running = null;
  }
  return (fields) => {
    wanted = fields;
    return (running ??= run());
  };
}

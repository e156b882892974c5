// The server's calls. Addresses are relative, so each one carries the token.

const GONE = "coilmill does not answer. If you stopped it, copy any unsaved text from the TOML tab, and start it again.";
const CONFLICT = 409;

// It outlasts a reload, so that the reloaded page cancels the work that it had asked for.
const page = (sessionStorage.page ??= crypto.randomUUID());
let lastNumber = 0;

async function send(path, options) {
  const reply = await fetch(path, options).catch(() => Promise.reject(new Error(GONE)));
  if (!reply.ok && reply.status !== CONFLICT) {
    throw new Error((await reply.json()).error);
  }
  return reply;
}

const post = (path, body) => send(path, { method: "POST", body: JSON.stringify(body) });

export const start = async () => (await send("start")).json();
export const ask = async (path, body) => (await post(path, body)).json();
export const cancel = (job) => ask("cancel", { lane: `${page} ${job}` });
export const upload = async (file) => (await send(`upload?${encodeURIComponent(file.name)}`, { method: "POST", body: file })).json();

// Starts a design or a build, which cancels the one before it, and gives its messages as they come.
export async function* work(job, { file, text }) {
  lastNumber = Math.max(Date.now(), lastNumber + 1);
  const reply = await post(job, { file, text, lane: `${page} ${job}`, number: lastNumber });
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + read.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

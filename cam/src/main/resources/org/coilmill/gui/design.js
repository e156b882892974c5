// The open design and its history. The browser keeps them, so a reload loses nothing.
import { ask } from "./api.js";
import { alertOf } from "./dom.js";

const MOST_UNDOS = 100;
const TYPING_MS = 1200;

// `saved` holds each file's text as the page last read or wrote it.
let state = { now: null, past: [], future: [], saved: {}, pinned: null };
let last = { source: null, time: 0 };
let queue = Promise.resolve();
const listeners = [];

export const current = () => state.now;
export const savedText = () => state.saved[state.now.file] ?? null;
export const isSaved = () => state.now.text === savedText();
export const canUndo = () => state.past.length > 0;
export const canRedo = () => state.future.length > 0;
export const pinned = () => state.pinned;

// A listener is told the source of each change, so that a control does not redraw itself under the user's hands.
export const onChange = (listener) => listeners.push(listener);

function store() {
  try {
    localStorage.coilmill = JSON.stringify(state);
  } catch {
    localStorage.coilmill = JSON.stringify({ ...state, past: [], future: [] });
  }
}

function changed(source) {
  listeners.forEach((listener) => listener(source));
  store();
}

export function restore(run, first) {
  const kept = JSON.parse(localStorage.coilmill ?? "{}");
  state = kept.run === run ? kept : { ...state, run };
  if (!state.now && first) {
    open(first);
  } else {
    changed();
  }
}

// Changes that come quickly from one source, as in typing, are undone together.
export function replace({ file, text, tables }, source) {
  const isSame = state.now?.file === file && state.now?.text === text;
  if (state.now && !isSame && !(source && source === last.source && Date.now() - last.time < TYPING_MS)) {
    state.past = [...state.past.slice(1 - MOST_UNDOS), state.now];
  }
  last = { source, time: Date.now() };
  state.future = isSame ? state.future : [];
  state.now = { file, text, tables };
  changed(source);
}

export function open(design) {
  state.saved[design.file] = design.saved;
  replace(design);
}

// Changes take turns, because each works on the text that the last one left.
export function inTurn(change) {
  queue = queue.then(change).catch(alertOf);
  return queue;
}

export const edit = (edits, source) => inTurn(async () => replace(await ask("edit", { ...state.now, edits }), source));
export const type = (text) => inTurn(async () => replace(await ask("edit", { file: state.now.file, text }), "toml"));

function travel(from, to) {
  if (from.length > 0) {
    to.push(state.now);
    state.now = from.pop();
    last.source = null;
    changed();
  }
}

export const undo = () => inTurn(() => travel(state.past, state.future));
export const redo = () => inTurn(() => travel(state.future, state.past));

export function pin(result) {
  state.pinned = result;
  store();
}

// What the design has at a path such as coils.0.target.field.
export function at(path) {
  return path.toLowerCase().split(".").reduce((table, name) => (Object.hasOwn(Object(table), name) ? table[name] : undefined), state.now.tables);
}

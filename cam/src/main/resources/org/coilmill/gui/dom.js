export const byId = (id) => document.getElementById(id);

// Makes an element. Children that are strings become text, never markup, and those that are false are left out.
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value);
    }
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

// Only for the engine's drawings, in which it has escaped all of the user's text.
export function draw(frame, svg) {
  frame.innerHTML = svg;
  return frame;
}

// Fills a list of tabs, which the arrow keys move along.
export function tabs(list, names, chosen, choose) {
  const hadFocus = list.contains(document.activeElement);
  const onkeydown = (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move) {
      choose((chosen + move + names.length) % names.length);
    }
  };
  list.hidden = names.length < 2;
  list.replaceChildren(
    ...names.map((name, index) =>
      make("button", { role: "tab", "aria-selected": String(index === chosen), tabindex: index === chosen ? 0 : -1, onclick: () => choose(index), onkeydown }, name),
    ),
  );
  if (hadFocus) {
    list.children[chosen]?.focus();
  }
}

export function alertOf(error) {
  byId("alert").querySelector("p").textContent = error.message;
  byId("alert").hidden = false;
}

// Builds the page from nodes, never from markup, so that users' text stays text.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function el(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else if (value !== false) {
      node.setAttribute(name, value);
    }
  }
  node.append(...present(children));
  return node;
}

/** Replaces a node's content. A link that had the keyboard's focus gets it back. */
export function fill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.getAttribute("href");
  node.replaceChildren(...present(children));
  [...node.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus();
}

export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const empty = (text) => el("p", { class: "empty" }, text);

export const badge = (good, text) => el("span", { class: `badge ${good ? "good" : "bad"}` }, text);

export const option = (value, label = value) => el("option", { value }, label);

export const reading = (text) => el("p", { class: "reading" }, el("b", null, "Reading. "), text);

/** Amounts arrive as text, and are grouped as text, so that they never pass through a float. */
export const grouped = (amount) => amount.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

export const editHash = (path, line) => `#edit?${new URLSearchParams({ path, line })}`;

export const editLink = (path, line, ...text) => el("a", { href: editHash(path, line) }, ...text);

/** `extra` gives each fault something more. */
export const problems = (faults, extra) =>
  faults.map((fault) =>
    el("p", { class: "problem" }, fault.text, " ", fault.path && editLink(fault.path, fault.line, "Go there"), " ", extra?.(fault)));

const MONEY = ["before", "after", "difference", "billed", "expected"];

/** `extra` gives each row one more cell. */
export function table({ columns, rows }, extra) {
  const kind = (index) => ({ class: MONEY.includes(columns[index]) && "number" });
  return el("table", null,
    el("thead", null, el("tr", null, columns.map((name, index) => el("th", kind(index), name.replaceAll("_", " "))))),
    el("tbody", null, rows.map((row) => el("tr", null,
      row.map((cell, index) => el("td", kind(index), kind(index).class ? grouped(cell) : cell)),
      extra?.(row)))));
}

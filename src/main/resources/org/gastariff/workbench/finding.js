// One line of an invoice check, opened: what was billed, our calculation, and an overrun's hours.
import { billCard } from "./calculation.js";
import { count, el, grouped, problems, reading } from "./dom.js";
import { ask } from "./store.js";

const MEANINGS = {
  differing: "The amount differs from the one that the price list gives.",
  doubled: "The same amount is billed more than once.",
  unexpected: "Nothing in your files gives this charge.",
  missing: "Your files give this charge, but the invoice lacks it.",
  unresolved: "These lines have our sum, but not our amounts, so errors in them may cancel.",
  correction: "This credits a month whose invoice was not given, so it is neither confirmed nor disputed.",
  "not-checked": "The price list is known to lack this charge, so it is neither confirmed nor disputed.",
  matching: "The amount is the price list's, within the tolerance.",
};

const sentence = (text) => text && ` ${text[0].toUpperCase()}${text.slice(1)}.`;

const numbers = (...texts) => texts.map((text) => el("td", { class: "number" }, grouped(text)));

const headings = (first, ...others) => el("thead", null, el("tr", null, el("th", null, first), others.map((name) => el("th", { class: "number" }, name))));

/** Only the bars' lengths are floats. */
function hoursOf({ day, place, unit, spread, per_day: perDay, hours }, index) {
  const scale = Math.max(...hours.flatMap((hour) => [hour.flow, hour.booked].map(Number))) || 1;
  const width = (text) => `${(100 * Number(text)) / scale}%`;
  const above = hours.filter((hour) => hour.above !== "0");
  return el("details", { class: "card hours", open: index === 0 && "" },
    el("summary", null, el("b", null, `Gas day ${day} at ${place}: ${above.length} of ${count(hours.length, "hour")} above the booking`)),
    spread && el("p", { class: "soft" }, "Your files give only the day's quantity, which is spread evenly over the hours."),
    perDay && el("p", { class: "soft" }, "This list holds the whole day's flow against the booking, so one hour can make up for another."),
    el("table", null, headings("Hour from", `Flow, ${unit}`, "Booked", "Above"),
      el("tbody", null, hours.map((hour) => el("tr", { class: hour.above !== "0" && "over" },
        el("td", null, hour.start), numbers(hour.flow || "none given", hour.booked, hour.above === "0" ? "" : hour.above),
        el("td", { class: "against", "aria-hidden": "true" }, el("div", null,
          el("span", { class: "flow", style: `width: ${width(hour.flow)}` }),
          el("span", { class: "excess", style: `left: ${width(hour.booked)}; width: ${width(hour.above)}` }),
          el("span", { class: "booked", style: `left: ${width(hour.booked)}` }))))))));
}

export async function findingCase(line, fields) {
  const found = await ask("invoice-line", { ...fields, line: line.index });
  if (found.faults) {
    return problems(found.faults);
  }
  
  return el("div", { class: "case" },
    el("p", null, MEANINGS[line.status], sentence(line.group), sentence(line.differs)),
    found.billed.rows.length > 0 && el("table", null, headings("On the invoice", "Quantity", "Rate", "Amount"),
      el("tbody", null, found.billed.rows.map(([place, text, ...figures]) =>
        el("tr", null, el("td", null, text, " ", el("span", { class: "soft" }, place)), numbers(...figures))))),
    found.days.map(hoursOf),
    found.lines.length > 0 && el("h3", null, "Our calculation"),
    found.lines.map(billCard),
    found.left_out > 0 && el("p", null, `And ${count(found.left_out, "more line")}, which `, el("a", { href: "#settle" }, "Settle files"), " gives in full."),
    found.readings.map(reading));
}
